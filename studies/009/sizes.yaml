# IPC against the registers of each class.
name: 009-sizes
machine: last-use-8wide
policies: [merged-file, last-use-basic, last-use-extended]
sweep: {registers.each: [40, 48, 56, 64, 72, 96, 160]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
