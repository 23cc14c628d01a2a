# Figure 15, on the first mix of each group.
name: 000-thresholds
machine: {preset: smt-8wide, set: {lsq.entries: 128}}
mixes: [MEM.2.1, MIX.2.1, ILP.2.1, MEM.4.1, MIX.4.1, ILP.4.1]
policies:
  - {name: arpa, use: {arpa: {epoch: 8192}}}
  - arpa-aa
sweep:
  arpa-aa.fullRobCycles: [0, 3072, 6144]
  arpa-aa.fullShareCycles: [0, 3072, 6144]
sampling: {interval: 2M, warmup: 3M, settle: 1M, maxRegions: 3, tuples: 3}
