# IPC against the registers of each class.
name: 008-sizes
machine: swb-4wide
policies: [merged-file, crf-commit-release, crf-rename-release, crf-combined, cherry-registers]
sweep: {registers.each: [40, 48, 64]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
