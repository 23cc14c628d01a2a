# Each back end under arpa.
name: equal-area-arpa
machine: {preset: smt-8wide, set: {registers.eachRename: 64}}
policies:
  - {name: merged, use: [merged-file, {arpa: {epoch: 8192}}]}
  - {name: cherry, use: [cherry-registers, {arpa: {epoch: 8192}}], set: {registers.eachRename: 29}}
  - {name: reuse, use: [version-reuse-predicted, {arpa: {epoch: 8192}}], set: {registers.eachRename: 29}}
  - {name: mstage, use: [mstage, {arpa: {epoch: 8192}}], set: {registers.eachRename: 256}}
  - {name: norcs, use: [norcs, {arpa: {epoch: 8192}}], set: {registers.eachRename: 256}}
  - {name: banked, use: [banked-speculative, {arpa: {epoch: 8192}}], set: {registers.eachRename: 212}}
mixes: [MEM.4.1, MEM.4.2, MIX.4.1, MIX.4.2, ILP.4.1, ILP.4.2]
sampling: {interval: 300K, warmup: 1M, settle: 1M, maxRegions: 3, tuples: 2}
