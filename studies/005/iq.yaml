# Chapter 5.
name: 005-iq
machine: iq-4wide
mixes: [INT.bfs, INT.compress, INT.derive, INT.game, INT.interp, INT.radix, FP.cg, FP.fft, FP.nbody, FP.stencil]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
policies:
  - {name: base, use: iq-pulldown-comparator}
  - {name: match, use: iq-dissipate-on-match}
  - {name: zeros, use: iq-pulldown-comparator+iq-zero-byte-encoding}
  - {name: segments, use: iq-pulldown-comparator+iq-bitline-segmentation}
  - {name: all, use: iq-dissipate-on-match+iq-bitline-segmentation+iq-zero-byte-encoding}
sweep: {registers.read: [read-at-dispatch, read-at-issue]}
