# Figure 16, on the first mix of each group.
name: 000-iq
machine: smt-8wide
mixes: [MEM.2.1, MIX.2.1, ILP.2.1, MEM.4.1, MIX.4.1, ILP.4.1]
policies: [icount, adap-rob, hill-climbing, arpa]
sweep: {iq.entries: [64, 128, 192]}
sampling: {interval: 2M, warmup: 3M, settle: 4M, maxRegions: 3, tuples: 3}
