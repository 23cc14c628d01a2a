# A fixed limit of reuses, at 48 registers.
name: 012-limits
machine: {preset: versioning-3wide, set: {registers.each: 48}}
policies:
  - merged-file
  - {name: fixed, use: {version-reuse-redefine: {predictor: fixed}}}
sweep: {version-reuse-redefine.limit: [0, 1, 2, 3]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
