# The checkpoint period, at 64 registers.
name: 007-periods
machine: swb-4wide
policies: [swb-ideal, swb-checkpointed]
sweep: {swb-checkpointed.period: [10, 100, 500, 1000, 5000]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
