# The paper's commit order. As a sweep, it leaves the alone runs and tuples as they are.
name: 003-8-threads-rotating
machine:
  preset: msim-8wide
  set: {registers.intRename: 256, registers.fpRename: 256}
mixes: 8-thread
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sweep: {commit.order: [rotating]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
