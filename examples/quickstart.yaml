# Four ways to share an SMT core, on a 2-thread and a 4-thread mix. Each mix is half memory-bound
# and half compute-bound. The windows are short, so that this runs in a minute or two, and the
# report warns that the slow threads cover little of their regions. For figures to publish, use
# longer intervals, more regions and tuples, and "stop: all" (docs/method.md).
name: quickstart
machine: smt-8wide
mixes:
  - [hashjoin, matmul]
  - [hashjoin, chase, matmul, compress]
policies: [icount, static-partition, hill-climbing, arpa]
baseline: icount
sampling: {interval: 2M, warmup: 2M, settle: 4M, maxRegions: 3, tuples: 2}
