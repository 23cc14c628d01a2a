# Section 6.6.5: 64 rename buffers, half for each class.
name: 005-buffers
machine: {preset: rob-4wide, set: {rename.storage: rename-register-file, registers.eachRename: 32}}
mixes: [INT.bfs, INT.compress, INT.derive, INT.game, INT.interp, INT.radix, FP.cg, FP.fft, FP.nbody, FP.stencil]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
policies:
  - rob-base-1
  - {name: fifo-8-2, use: rl-fifo}
  - {name: rob-distributed, use: {rob-distributed: {aluEntries: 8, multiplyEntries: 4, fpAddEntries: 2, fpMultiplyEntries: 4, loadEntries: 16}}}
