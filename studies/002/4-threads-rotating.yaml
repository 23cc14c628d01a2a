# The paper's commit order, on every four-thread mix that holds stream.
name: 002-4-threads-rotating
machine:
  preset: msim-8wide
  set: {registers.intRename: 32, registers.fpRename: 32}
mixes: [MEM.4.3, MEM.4.4, MEM.4.7, MIX.4.3, MIX.4.6]
policies:
  - {name: default, use: icount}
  - reg-cap
  - name: combined
    use: {reg-cap: {cap: 9}, wb-partition: {hitPriority: 15, hitOnly: 2}}
sweep: {commit.order: [rotating]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
