# The sweep of R, on every four-thread mix that holds stream.
name: 003-4-threads-reserved
machine:
  preset: msim-8wide
  set: {registers.intRename: 128, registers.fpRename: 128}
mixes: [MEM.4.3, MEM.4.4, MEM.4.7, MIX.4.3, MIX.4.6]
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sweep: {wb-reserve.reserved: [1, 2, 4, 8, 12]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
