# The size of a segment.
name: 005-segments
machine: {preset: iq-4wide, set: {registers.read: read-at-dispatch}}
mixes: [INT.compress, FP.fft]
policies: [icount, iq-bitline-segmentation]
sweep: {iq-bitline-segmentation.rows: [2, 4, 8, 16, 32]}
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
