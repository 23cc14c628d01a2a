# The sweep of the cap, on every four-thread mix that holds stream. 32 is the whole pool.
name: 002-caps
machine:
  preset: msim-8wide
  set: {registers.intRename: 32, registers.fpRename: 32}
mixes: [MEM.4.3, MEM.4.4, MEM.4.7, MIX.4.3, MIX.4.6]
policies:
  - reg-cap
  - {name: combined, use: reg-cap+wb-partition}
sweep: {reg-cap.cap: [4, 9, 16, 32]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
