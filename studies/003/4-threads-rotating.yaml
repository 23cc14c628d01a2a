# The paper's commit order. As a sweep, it leaves the alone runs and tuples as they are.
name: 003-4-threads-rotating
machine:
  preset: msim-8wide
  set: {registers.intRename: 128, registers.fpRename: 128}
mixes: 4-thread
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sweep: {commit.order: [rotating]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
