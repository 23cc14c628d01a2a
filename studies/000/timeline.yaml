# Figure 6, on the first mix of a MEM and an ILP program. It shows the settling itself, from equal shares.
name: 000-timeline
machine: smt-8wide
mixes: [MIX.2.1]
policies: [arpa]
sampling: {interval: 10M, warmup: 3M, settle: 0, maxRegions: 1}
