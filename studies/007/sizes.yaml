# IPC against the registers of each class.
name: 007-sizes
machine: swb-4wide
policies: [merged-file, swb-ideal]
sweep: {registers.each: [48, 64, 96, 128]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
