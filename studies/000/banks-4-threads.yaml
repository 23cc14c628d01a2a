# Section 5.3, on the first five mixes of each group. arpa-rob has the paper's 19 banks.
name: 000-banks-4-threads
machine: {preset: smt-8wide, set: {lsq.entries: 128}}
mixes: [MEM.4.1, MEM.4.2, MEM.4.3, MEM.4.4, MEM.4.5,
        MIX.4.1, MIX.4.2, MIX.4.3, MIX.4.4, MIX.4.5,
        ILP.4.1, ILP.4.2, ILP.4.3, ILP.4.4, ILP.4.5]
policies:
  - {name: arpa, use: {arpa: {epoch: 8192}}}
  - arpa-aa
  - adap-rob
  - {name: arpa-rob, use: {arpa: {epoch: 8192}}, set: {rob.entries: 152}}
sampling: {interval: 2M, warmup: 3M, settle: 1M, maxRegions: 3, tuples: 3}
