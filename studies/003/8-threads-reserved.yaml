# The sweep of R, on every eight-thread mix that holds stream.
name: 003-8-threads-reserved
machine:
  preset: msim-8wide
  set: {registers.intRename: 256, registers.fpRename: 256}
mixes: [MEM.8.1, MEM.8.2, MIX.8.2, MIX.8.3]
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sweep: {wb-reserve.reserved: [1, 2, 4, 8, 12]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
