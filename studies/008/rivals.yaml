# Wide reader counts and the last-use schemes, at 40 registers.
name: 008-rivals
machine: swb-4wide
policies:
  - crf-combined
  - {name: unbounded, use: {crf-combined: {counterBits: 16}}}
  - last-use-basic
  - last-use-extended
sweep: {registers.each: [40]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
