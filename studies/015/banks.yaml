# Fewer and more banks.
name: 015-banks
machine: multibank-8wide
policies:
  - {name: plain-12, use: {multibank-plain: {banks: 12}}}
  - {name: plain-ra-12, use: {multibank-plain: {banks: 12, aggregation: true}}}
  - {name: mstage-12, use: {mstage: {banks: 12}}}
  - {name: plain-30, use: {multibank-plain: {banks: 30}}}
  - {name: plain-ra-30, use: {multibank-plain: {banks: 30, aggregation: true}}}
  - {name: mstage-30, use: {mstage: {banks: 30}}}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
