# The paper mentions no warm-up.
name: 003-8-threads-cold
machine:
  preset: msim-8wide
  set: {registers.intRename: 256, registers.fpRename: 256}
mixes: 8-thread
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sampling: {interval: 1M, warmup: 0, maxRegions: 4, tuples: 4}
