# Chapter 7.
name: 005-rat
machine: {preset: rob-4wide, set: {btb.entries: 4096}}
mixes: [INT.bfs, INT.compress, INT.derive, INT.game, INT.interp, INT.radix, FP.cg, FP.fft, FP.nbody, FP.stencil]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
policies:
  - {name: base, use: icount}
  - rat-gdbr
  - {name: latches-4, use: {rat-external-latches: {latches: 4}}}
  - {name: latches-8, use: {rat-external-latches: {latches: 8}}}
  - {name: latches-16, use: {rat-external-latches: {latches: 16}}}
  - {name: both, use: rat-gdbr+rat-external-latches}
  - {name: six-wide, use: rat-gdbr, set: {width: 6, iq.entries: 48, rob.entries: 144, lsq.entries: 48, fetch.queue: 12, units.alu: 6, units.memory: 3}}
