# A map that windows of this size can fill.
name: 011-small-map
machine: window-6wide
policies:
  - {name: baseline, use: {window-baseline: {mapEntries: 32}}}
  - {name: context, use: {window-baseline: {mapEntries: 32, contextRelease: true}}}
  - {name: spilling, use: {window-baseline: {mapEntries: 32, releaseSpill: on-demand}}}
  - {name: early, use: {window-early-release: {mapEntries: 32}}}
  - {name: delayed, use: {window-delayed-spill-fill: {mapEntries: 32}}}
sweep: {registers.int: [52, 83]}
mixes: [INT.derive, INT.game, INT.tree]
sampling: {interval: 300K, warmup: 1M, maxRegions: 6}
