# Injected page faults, at 64 registers.
name: 007-faults
machine: swb-4wide
policies: [swb-checkpointed]
sweep:
  swb-checkpointed.period: [100, 500, 1000]
  swb-checkpointed.faultPeriod: [0, 1000, 10000, 100000]
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
