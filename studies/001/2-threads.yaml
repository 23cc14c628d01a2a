# Figures 11 to 19. A cap of 32 is the whole pool.
name: 001-2-threads
machine: msim-8wide
mixes: 2-thread
policies:
  - {name: default, use: icount}
  - reg-cap
sweep:
  registers.intRename: [32]
  reg-cap.cap: [4, 8, 12, 16, 20, 24, 28, 32]
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
