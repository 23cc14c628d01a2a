# Each design at the thesis's size.
name: 015-designs
machine: multibank-8wide
policies:
  - replicated
  - reg-cache-stall
  - norcs
  - reduced-port
  - multibank-plain
  - {name: plain-ra, use: {multibank-plain: {aggregation: true}}}
  - bais
  - mstage
  - {name: mstage-no-ra, use: {mstage: {aggregation: false}}}
  - {name: mstage-no-bypass, use: {mstage: {bypassDepth: 0}}}
  - {name: deeper, use: {replicated: {readStages: 4}}}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
