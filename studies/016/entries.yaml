# The size of the coded bank.
name: 016-entries
machine: cram-4wide
policies: [lane-bound-full-port, cram-x]
sweep: {cram-x.entries: [4, 8, 16, 32, 64]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
