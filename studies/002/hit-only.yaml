# The sweep of N at M = 15, on every four-thread mix that holds stream.
name: 002-hit-only
machine:
  preset: msim-8wide
  set: {registers.intRename: 32, registers.fpRename: 32}
mixes: [MEM.4.3, MEM.4.4, MEM.4.7, MIX.4.3, MIX.4.6]
policies:
  - reg-cap
  - {name: combined, use: reg-cap+wb-partition}
sweep: {wb-partition.hitOnly: [0, 1, 2, 4, 8, 15]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
