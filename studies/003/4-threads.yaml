# One reserved entry, with 256 registers of each kind.
name: 003-4-threads
machine:
  preset: msim-8wide
  set: {registers.intRename: 128, registers.fpRename: 128}
mixes: 4-thread
policies:
  - {name: wb-shared, use: icount}
  - wb-reserve
sweep: {writeBuffer.entries: [16, 32]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
