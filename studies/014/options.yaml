# Replacement, transfers and the spill optimisations, with 64 registers and two cache ports or one.
name: 014-options
machine: {preset: vca-4wide, set: {registers.eachRename: 192}}
policies:
  - {name: plain, use: {vca: {registers: 64}}}
  - {name: lru, use: {vca: {registers: 64, replacement: lru}}}
  - {name: not-dirty, use: {vca: {registers: 64, replacement: not-dirty-first}}}
  - {name: overwrite-first, use: {vca: {registers: 64, replacement: overwrite-first}}}
  - {name: mixed, use: {vca: {registers: 64, transfers: mixed}}}
  - {name: operations, use: {vca: {registers: 64, transfers: operations}}}
  - {name: transfer-delay, use: {vca: {registers: 64, delayTransfer: true}}}
  - {name: delay-queue, use: {vca: {registers: 64, delayQueue: 64}}}
  - {name: deallocation, use: {vca: {registers: 64, deallocation: 4}}}
  - {name: dead-values, use: {vca: {registers: 64, deadValues: true}}}
  - {name: both-dead, use: {vca: {registers: 64, deallocation: 4, deadValues: true}}}
  - {name: all-three, use: {vca: {registers: 64, delayQueue: 64, deallocation: 4, deadValues: true}}}
sweep: {units.memory: [2, 1]}
mixes: [INT.derive, INT.game, INT.tree]
sampling: {interval: 300K, warmup: 1M, maxRegions: 6}
