# The physical file, with a window of the same size.
name: 013-slots
machine: {preset: regcache-4wide, set: {iq.entries: 128}}
policies:
  - {name: cache, use: {regcache: {limitsWindow: true}}}
sweep: {regcache.slots: [8, 16, 32, 64, 128]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
