# Each program alone.
name: renamers-1-thread
machine: {preset: swb-4wide, set: {registers.eachRename: 16}}
policies:
  - merged-file
  - rename-register-file
  - rob-renaming
  - dris-renaming
  - shelving-buffer-renaming
  - partial-renaming
  - no-renaming
  - swb-ideal
  - swb-checkpointed
  - crf-commit-release
  - crf-rename-release
  - crf-combined
  - cherry-registers
  - last-use-basic
  - last-use-extended
  - laer
  - version-reuse-redefine
  - version-reuse-predicted
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
