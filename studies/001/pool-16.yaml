# A smaller pool, on the mixes of unlike programs.
name: 001-pool-16
machine: msim-8wide
mixes: MIX.2
policies:
  - {name: default, use: icount}
  - reg-cap
sweep:
  registers.intRename: [16]
  reg-cap.cap: [4, 6, 8, 10, 12, 16]
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
