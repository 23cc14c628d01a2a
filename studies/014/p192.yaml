# 192 physical registers, against a baseline that has as many and one that has all it can use.
name: 014-p192
machine: {preset: vca-4wide, set: {registers.eachRename: 192}}
policies:
  - {name: full, use: icount}
  - {name: equal, set: {registers.eachRename: 128}, use: icount}
  - {name: ideal, use: {ideal-windows: {registers: 192}}}
  - {name: conventional, use: {conventional-windows: {registers: 192}}}
  - {name: vca1, use: {vca: {registers: 192, preset: vca1}}}
  - {name: vca2, use: {vca: {registers: 192, preset: vca2}}}
  - {name: vca3, use: {vca: {registers: 192, preset: vca3}}}
  - {name: vca4, use: {vca: {registers: 192, preset: vca4}}}
mixes: [INT.derive, INT.game, INT.tree]
sampling: {interval: 300K, warmup: 1M, maxRegions: 6}
