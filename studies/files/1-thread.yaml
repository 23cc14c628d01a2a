# Each program alone.
name: files-1-thread
machine: {preset: sonicboom, set: {registers.readStages: 2}}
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
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
