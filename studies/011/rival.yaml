# VCA with a four-way table.
name: 011-rival
machine: window-6wide
policies: [{name: vca, use: {vca: {registers: 116, ways: 4}}}]
sweep: {registers.int: [116]}
mixes: [INT.derive, INT.game, INT.tree]
sampling: {interval: 300K, warmup: 1M, maxRegions: 6}
