# The paper's three sizes, and the smallest without a second level.
name: 010-presets
machine: laer-8wide
policies:
  - laer-base
  - laer-medium
  - laer-max
  - {name: late-only, use: {laer: {secondLevel: 0}}, set: {registers.each: 48}}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
