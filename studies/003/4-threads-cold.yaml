# The paper mentions no warm-up.
name: 003-4-threads-cold
machine:
  preset: msim-8wide
  set: {registers.intRename: 128, registers.fpRename: 128}
mixes: 4-thread
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sampling: {interval: 1M, warmup: 0, maxRegions: 4, tuples: 4}
