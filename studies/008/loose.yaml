# Registers that cover the ROB.
name: 008-loose
machine: swb-4wide
policies: [merged-file, crf-combined]
sweep: {registers.each: [128]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
