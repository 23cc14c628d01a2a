# Figure 14, on the first mix of each group.
name: 000-bank-size
machine: {preset: smt-8wide, set: {lsq.entries: 128}}
mixes: [MEM.2.1, MIX.2.1, ILP.2.1, MEM.4.1, MIX.4.1, ILP.4.1]
policies:
  - {name: arpa, use: {arpa: {epoch: 8192}}}
  - arpa-aa
sweep:
  arpa-aa.bankEntries: [8, 16, 32, 64]
sampling: {interval: 2M, warmup: 3M, settle: 1M, maxRegions: 3, tuples: 3}
