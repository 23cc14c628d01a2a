# The size of the cache.
name: 015-entries
machine: multibank-8wide
policies:
  - {name: norcs-8, use: {norcs: {entries: 8}}}
  - {name: norcs-16, use: {norcs: {entries: 16}}}
  - {name: norcs-24, use: {norcs: {entries: 24}}}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
