# 320 registers of each kind, and the paper's cap, M and N for 16 entries.
name: 002-8-threads-16
machine:
  preset: msim-8wide
  set: {registers.intRename: 64, registers.fpRename: 64}
mixes: 8-thread
policies:
  - {name: default, use: icount}
  - reg-cap
  - name: combined
    use: {reg-cap: {cap: 9}, wb-partition: {hitPriority: 16, hitOnly: 2}}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
