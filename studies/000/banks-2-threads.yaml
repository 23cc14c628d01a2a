# Section 5.3, on the first five mixes of each group. arpa-rob has the paper's 24 banks.
name: 000-banks-2-threads
machine: {preset: smt-8wide, set: {lsq.entries: 128}}
mixes: [MEM.2.1, MEM.2.2, MEM.2.3, MEM.2.4, MEM.2.5,
        MIX.2.1, MIX.2.2, MIX.2.3, MIX.2.4, MIX.2.5,
        ILP.2.1, ILP.2.2, ILP.2.3, ILP.2.4, ILP.2.5]
policies:
  - {name: arpa, use: {arpa: {epoch: 8192}}}
  - arpa-aa
  - adap-rob
  - {name: arpa-rob, use: {arpa: {epoch: 8192}}, set: {rob.entries: 192}}
sampling: {interval: 2M, warmup: 3M, settle: 1M, maxRegions: 3, tuples: 3}
