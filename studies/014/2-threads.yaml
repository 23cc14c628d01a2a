# 2 threads under ICOUNT. The alone runs are the baseline's with 256 registers.
name: 014-2-threads
machine: {preset: vca-4wide, set: {registers.eachRename: 192}}
policies:
  - {name: baseline-320, use: icount, set: {registers.eachRename: 192}}
  - {name: baseline-192, use: icount, set: {registers.eachRename: 64}}
  - {name: vca-320, use: {vca: {registers: 320, preset: vca1}}}
  - {name: vca-192, use: {vca: {registers: 192, preset: vca1}}}
  - {name: vca-128, use: {vca: {registers: 128, preset: vca1}}}
  - {name: vca-64, use: {vca: {registers: 64, preset: vca1}}}
mixes: [MIX.2.2, MIX.2.5, ILP.2.3, ILP.2.5]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 3}
