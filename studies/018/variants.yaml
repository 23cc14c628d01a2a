# The pipelines of Table 5.
name: 018-variants
machine: sonicboom
mixes: INT
policies:
  - {name: sonicboom, use: icount}
  - {name: initial, use: {ringboom: {variant: initial}}}
  - {name: arb, use: {ringboom: {variant: arb}}}
  - ringboom
  - {name: alloc, use: {ringboom: {variant: alloc}}}
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
