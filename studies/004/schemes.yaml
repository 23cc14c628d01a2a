# The 16 schemes, and the DRIS form of four of them.
name: 004-schemes
machine: {preset: swb-4wide, set: {iq.entries: 32, rob.entries: 64}}
policies: [merged-file, rename-register-file, rob-renaming, dris-renaming, shelving-buffer-renaming]
sweep:
  rename.mapping: [map-table, associative-map]
  registers.read: [read-at-issue, read-at-dispatch]
mixes: [INT.compress, INT.game, INT.radix, FP.fft, FP.stencil]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
