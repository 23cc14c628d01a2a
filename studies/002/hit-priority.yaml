# The sweep of M at N = 2, on every four-thread mix that holds stream.
name: 002-hit-priority
machine:
  preset: msim-8wide
  set: {registers.intRename: 32, registers.fpRename: 32}
mixes: [MEM.4.3, MEM.4.4, MEM.4.7, MIX.4.3, MIX.4.6]
policies:
  - reg-cap
  - {name: combined, use: reg-cap+wb-partition}
sweep: {wb-partition.hitPriority: [3, 8, 15, 16]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
