# One reserved entry, with 512 registers of each kind.
name: 003-8-threads
machine:
  preset: msim-8wide
  set: {registers.intRename: 256, registers.fpRename: 256}
mixes: 8-thread
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sweep: {writeBuffer.entries: [16, 32]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
