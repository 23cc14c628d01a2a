# Clusters that write their own banks.
name: 016-straight
machine: cram-4wide
policies: [lane-bound-full-port, cram-s]
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
