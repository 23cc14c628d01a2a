# Which policy and which sizes give the most weighted IPC, fairly and in no more area than the
# baseline's? The budget is under a quarter of the jobs that sweeping all 54 designs would take. The
# regions are short, so that it runs in about a minute (docs/optimize.md).
name: optimize
machine: smt-8wide
mixes:
  - [hashjoin, matmul]
  - [chase, compress]
  - [bfs, fft]
  - [hashjoin, chase]
  - [bfs, matmul]
  - [compress, fft]
policies: [icount, flush, dcra]
baseline: icount
optimize:
  ranges:
    iq.entries: {from: 32, to: 96, step: 32}
    rob.entries: {from: 128, to: 384, step: 128}
    registers.eachRename: [128, 256]
  objective: weightedIpc
  constraints: [fairness >= 0.7, area <= baseline]
  budget: 240
sampling: {interval: 300K, warmup: 1M, settle: 0, maxRegions: 3, tuples: 3}
