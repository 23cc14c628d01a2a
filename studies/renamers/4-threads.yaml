# Four threads under ICOUNT.
name: renamers-4-threads
machine: swb-4wide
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
mixes: [MEM.4.1, MEM.4.2, MIX.4.1, MIX.4.2, ILP.4.1, ILP.4.2]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 3}
