# The rename rate of a 4-wide core.
name: 004-rate
machine: swb-4wide
policies: [merged-file]
sweep: {rename.rate: [1, 2, 4, 8]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
