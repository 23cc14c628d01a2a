# The smallest pool, on the mixes of unlike programs.
name: 001-pool-10
machine: msim-8wide
mixes: MIX.2
policies:
  - {name: default, use: icount}
  - reg-cap
sweep:
  registers.intRename: [10]
  reg-cap.cap: [2, 4, 5, 6, 8, 10]
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
