# Section 5.2. Hill-climbing needs 3.9M cycles to travel its range.
name: 000-policies
machine: smt-8wide
mixes: standard
policies: [icount, static-partition, hill-climbing, arpa]
sampling: {interval: 2M, warmup: 3M, settle: 4M, maxRegions: 3, tuples: 3}
