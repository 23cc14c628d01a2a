# The paper's commit order, on every eight-thread mix that holds stream.
name: 002-8-threads-rotating
machine:
  preset: msim-8wide
  set: {registers.intRename: 64, registers.fpRename: 64}
mixes: [MEM.8.1, MEM.8.2, MIX.8.2, MIX.8.3]
policies:
  - {name: default, use: icount}
  - reg-cap
  - name: combined
    use: {reg-cap: {cap: 9}, wb-partition: {hitPriority: 16, hitOnly: 2}}
sweep: {commit.order: [rotating]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
