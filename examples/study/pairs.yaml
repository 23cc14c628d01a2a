# The programs are at their smallest, so that this example runs in seconds.
workloads:
  hashjoin: {args: ["256"]}
  matmul: {args: ["256"]}
  tree: {args: ["256"]}
mixes: [[hashjoin, matmul], [tree, matmul]]
policies: [icount, static-partition]
sampling: {interval: 50K, warmup: 10K, maxRegions: 2, tuples: 2}
