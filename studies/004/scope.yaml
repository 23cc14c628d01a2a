# What is renamed.
name: 004-scope
machine: {preset: swb-4wide, set: {registers.eachRename: 96}}
policies:
  - {name: full, use: merged-file}
  - {name: int-only, use: {partial-renaming: {covers: int}}}
  - {name: fp-only, use: {partial-renaming: {covers: fp}}}
  - {name: none, use: no-renaming}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
