# 160 registers of each kind, and the paper's cap, M and N for 16 entries.
name: 002-4-threads-16
machine:
  preset: msim-8wide
  set: {registers.intRename: 32, registers.fpRename: 32}
mixes: 4-thread
policies:
  - {name: default, use: icount}
  - reg-cap
  - name: combined
    use: {reg-cap: {cap: 9}, wb-partition: {hitPriority: 15, hitOnly: 2}}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
