# The plug-in against ICOUNT, on small inputs and short windows so that it runs in seconds.
name: queue-cap
workloads:
  join: {program: hashjoin, args: ["256"]}
  product: {program: matmul, args: ["256"]}
mixes: [[join, product]]
policies: [icount, queue-cap]
sweep: {queue-cap.percent: [25, 50]}
sampling: {interval: 50K, warmup: 10K, maxRegions: 1, tuples: 1}
