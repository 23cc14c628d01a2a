# The cache against the large files.
name: 013-files
machine: regcache-4wide
policies:
  - rf-slow1
  - rf-fast
  - rf-slow2
  - regcache
  - {name: eager, use: {regcache: {eagerEviction: true}}}
  - {name: few-reads, use: {regcache: {readPorts: 3}}}
  - {name: five-reads, use: {regcache: {readPorts: 5}}}
  - {name: few-logical, use: {regcache: {logicalReadPorts: 3, logicalWritePorts: 2}}}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
