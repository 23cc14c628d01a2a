# The paper's map of 96 entries.
name: 011-sizes
machine: window-6wide
policies:
  - {name: baseline, use: {window-baseline: {mapEntries: 96}}}
  - {name: context, use: {window-baseline: {mapEntries: 96, contextRelease: true}}}
  - {name: spilling, use: {window-baseline: {mapEntries: 96, releaseSpill: on-demand}}}
  - {name: blind, use: {window-baseline: {mapEntries: 96, releaseSpill: blind}}}
  - {name: early, use: {window-early-release: {mapEntries: 96}}}
  - {name: delayed, use: {window-delayed-spill-fill: {mapEntries: 96}}}
sweep: {registers.int: [116, 147, 179, 243]}
mixes: [INT.derive, INT.game, INT.tree]
sampling: {interval: 300K, warmup: 1M, maxRegions: 6}
