# The same with perfect caches, TLBs and prediction.
name: 013-perfect
machine:
  preset: regcache-4wide
  set: {branch.perfect: true, l1i.perfect: true, l1d.perfect: true, tlb.missLatency: 0}
policies: [rf-slow2, rf-fast, regcache]
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
