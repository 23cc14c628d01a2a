# Figures 4 and 5, with 160 registers of each kind.
name: 001-4-threads
machine: msim-8wide
mixes: 4-thread
policies:
  - {name: default, use: icount}
  - reg-cap
sweep: {reg-cap.cap: [2, 4, 7, 9, 12, 16, 24]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
