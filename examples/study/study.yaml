title: Equal shares against ICOUNT
paper: Wang, Koren and Krishna, "Utilization-Based Resource Partitioning for Power-Performance Efficiency in SMT Processors"

specs:
  pairs: {mixes: [[hashjoin, matmul]]}

define:
  staticGain: gain(avgIpc, static-partition, icount)

figures:
  - {what: Avg_IPC over ICOUNT, in: Fig. 9, paper: +13.5%, ours: staticGain}

claims:
  - id: shares-help
    says: Equal shares raise throughput in every mix.
    holdsIf: [min(staticGain) > 0]

tables:
  - title: The first thread over time
    where: mix=hashjoin+matmul, policy=static-partition, thread=0
    over: [epoch]
    columns: {IPC: epoch.ipc, Share: epoch.share}
