# Four threads under ICOUNT.
name: files-4-threads
machine: {preset: sonicboom, set: {registers.readStages: 2, registers.eachRename: 160}}
policies:
  - {name: monolithic, use: icount}
  - regcache
  - replicated
  - reg-cache-stall
  - norcs
  - reduced-port
  - multibank-plain
  - bais
  - mstage
  - lane-bound-full-port
  - cram-s
  - cram-x
  - banked-speculative
  - banked-issue-aware
  - ringscalar
  - ringboom
mixes: [MEM.4.1, MIX.4.1, ILP.4.1]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 3}
