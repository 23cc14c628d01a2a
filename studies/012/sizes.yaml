# IPC against the registers of each class.
name: 012-sizes
machine: versioning-3wide
policies: [merged-file, version-reuse-redefine, version-reuse-predicted]
sweep: {registers.each: [48, 56, 80, 112]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
