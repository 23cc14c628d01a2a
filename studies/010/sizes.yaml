# IPC against the conventional file, or the first level, of each class.
name: 010-sizes
machine: laer-8wide
policies: [merged-file]
sweep: {registers.each: [48, 64, 80, 96, 128, 160]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
