# Each back end under icount.
name: equal-area-icount
machine: {preset: smt-8wide, set: {registers.eachRename: 64}}
policies:
  - {name: merged, use: icount+merged-file}
  - {name: cherry, use: icount+cherry-registers, set: {registers.eachRename: 29}}
  - {name: reuse, use: icount+version-reuse-predicted, set: {registers.eachRename: 29}}
  - {name: mstage, use: icount+mstage, set: {registers.eachRename: 256}}
  - {name: norcs, use: icount+norcs, set: {registers.eachRename: 256}}
  - {name: banked, use: icount+banked-speculative, set: {registers.eachRename: 212}}
mixes: [MEM.4.1, MEM.4.2, MIX.4.1, MIX.4.2, ILP.4.1, ILP.4.2]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 2}
