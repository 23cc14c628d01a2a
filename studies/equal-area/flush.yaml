# Each back end under flush.
name: equal-area-flush
machine: {preset: smt-8wide, set: {registers.eachRename: 64}}
policies:
  - {name: merged, use: flush+merged-file}
  - {name: cherry, use: flush+cherry-registers, set: {registers.eachRename: 29}}
  - {name: reuse, use: flush+version-reuse-predicted, set: {registers.eachRename: 29}}
  - {name: mstage, use: flush+mstage, set: {registers.eachRename: 256}}
  - {name: norcs, use: flush+norcs, set: {registers.eachRename: 256}}
  - {name: banked, use: flush+banked-speculative, set: {registers.eachRename: 212}}
mixes: [MEM.4.1, MEM.4.2, MIX.4.1, MIX.4.2, ILP.4.1, ILP.4.2]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 2}
