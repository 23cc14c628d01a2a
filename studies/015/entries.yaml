# The size of the cache.
name: 015-entries
machine: multibank-8wide
policies: [norcs]
sweep: {norcs.entries: [8, 16, 24]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
