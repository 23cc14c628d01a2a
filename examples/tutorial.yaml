# Does ARPA help a memory-bound program share a core with a compute-bound one?
name: tutorial
workloads:
  chase: {args: ["16"]}
  compress: {args: ["16"]}
mixes: [[chase, compress]]
policies:
  - icount
  - {name: arpa, use: {arpa: {epoch: 2048}}}
sweep: {iq.entries: [32, 80]}
sampling: {interval: 200K, warmup: 500K, settle: 300K, maxRegions: 2, tuples: 4}
