title: Write-buffer partitioning with a register cap
paper: Diaz and Lin, "Write Buffer Partitioning with Rename Register Capping in Multithreaded Cores"
about: >-
  reg-cap alone and combined with wb-partition on msim-8wide, over all 21 four-thread and all 10 eight-thread
  mixes. The cap, M and N are the paper's, which it tuned on its own mixes; they are not tuned on ours. A job
  ends when one thread has committed 1M instructions. stream stands for the paper's lbm. Commit starts with
  the thread served least recently, except in the specs named rotating.

specs:
  4-threads-16: &four
    mixes: [MEM.4.3, MIX.4.3, ILP.4.2]
    sampling: &short {interval: 500K, warmup: 1M, maxRegions: 1}
  4-threads-32: *four
  8-threads-16: &eight {mixes: [MIX.8.3], sampling: *short}
  8-threads-32: *eight
  hit-only: &one {mixes: [MIX.4.3], sampling: *short}
  hit-priority: *one
  caps: *one
  4-threads-rotating: *one
  8-threads-rotating: *eight

define:
  capGain: gain(throughput, reg-cap, default)
  totalGain: gain(throughput, combined, default)
  extraGain: gain(throughput, combined, reg-cap)
  ready: >-
    mean(core.cycleShare.readyThreads.1 + 2 * core.cycleShare.readyThreads.2
    + 3 * core.cycleShare.readyThreads.3 + 4 * core.cycleShare.readyThreads.4)
  spanOverM: >-
    (max(extraGain over wb-partition.hitPriority)
    - min(extraGain over wb-partition.hitPriority))[spec=hit-priority]
  spanOverN: >-
    (max(extraGain over wb-partition.hitOnly)
    - min(extraGain over wb-partition.hitOnly))[spec=hit-only]

figures:
  - {what: "Cap 9 over the default, 4 threads", in: "§5.1, Fig. 2", paper: +37.75%,
     where: spec=4-threads-16, ours: capGain}
  - {what: "Combined over the default, 4 threads, 16 entries", in: Table 4, paper: +70.6%,
     where: spec=4-threads-16, ours: totalGain}
  - {what: "Combined over cap 9, 4 threads, 16 entries", in: Table 4, paper: +20.49%,
     where: spec=4-threads-16, ours: extraGain}
  - {what: "Combined over the default, 4 threads, 32 entries", in: Table 4, paper: +60.3%,
     where: spec=4-threads-32, ours: totalGain}
  - {what: "Combined over cap 9, 4 threads, 32 entries", in: Table 4, paper: +7.75%,
     where: spec=4-threads-32, ours: extraGain}
  - {what: "Combined over the default, 8 threads, 16 entries", in: Table 4, paper: +65.93%,
     where: spec=8-threads-16, ours: totalGain}
  - {what: "Combined over cap 9, 8 threads, 16 entries", in: Table 4, paper: +35.8%,
     where: spec=8-threads-16, ours: extraGain}
  - {what: "Combined over the default, 8 threads, 32 entries", in: Table 4, paper: +28.35%,
     where: spec=8-threads-32, ours: totalGain}
  - {what: "Combined over cap 9, 8 threads, 32 entries", in: Table 4, paper: +13.02%,
     where: spec=8-threads-32, ours: extraGain}
  - {what: "Cycles with 0 of 4 threads ready to commit, uncapped", in: Fig. 3, paper: 14.8%,
     where: "spec=4-threads-16, policy=default", ours: 100 * mean(core.cycleShare.readyThreads.0)}
  - {what: "Cycles with 1 of 4 threads ready to commit, uncapped", in: Fig. 3, paper: 27.3%,
     where: "spec=4-threads-16, policy=default", ours: 100 * mean(core.cycleShare.readyThreads.1)}
  - {what: "Cycles with 2 of 4 threads ready to commit, uncapped", in: Fig. 3, paper: 31.8%,
     where: "spec=4-threads-16, policy=default", ours: 100 * mean(core.cycleShare.readyThreads.2)}
  - {what: "Cycles with 3 of 4 threads ready to commit, uncapped", in: Fig. 3, paper: 21.2%,
     where: "spec=4-threads-16, policy=default", ours: 100 * mean(core.cycleShare.readyThreads.3)}
  - {what: "Cycles with 4 of 4 threads ready to commit, uncapped", in: Fig. 3, paper: 4.9%,
     where: "spec=4-threads-16, policy=default", ours: 100 * mean(core.cycleShare.readyThreads.4)}
  - {what: "Cycles with 0 of 4 threads ready to commit, cap 9", in: Fig. 4, paper: 11.6%,
     where: "spec=4-threads-16, policy=reg-cap", ours: 100 * mean(core.cycleShare.readyThreads.0)}
  - {what: "Cycles with 1 of 4 threads ready to commit, cap 9", in: Fig. 4, paper: 19.4%,
     where: "spec=4-threads-16, policy=reg-cap", ours: 100 * mean(core.cycleShare.readyThreads.1)}
  - {what: "Cycles with 2 of 4 threads ready to commit, cap 9", in: Fig. 4, paper: 29.2%,
     where: "spec=4-threads-16, policy=reg-cap", ours: 100 * mean(core.cycleShare.readyThreads.2)}
  - {what: "Cycles with 3 of 4 threads ready to commit, cap 9", in: Fig. 4, paper: 29.2%,
     where: "spec=4-threads-16, policy=reg-cap", ours: 100 * mean(core.cycleShare.readyThreads.3)}
  - {what: "Cycles with 4 of 4 threads ready to commit, cap 9", in: Fig. 4, paper: 10.7%,
     where: "spec=4-threads-16, policy=reg-cap", ours: 100 * mean(core.cycleShare.readyThreads.4)}
  - {what: "Threads ready to commit, uncapped", in: from Fig. 3, paper: 1.74,
     where: "spec=4-threads-16, policy=default", ours: ready}
  - {what: "Threads ready to commit, cap 9", in: from Fig. 4, paper: 2.08,
     where: "spec=4-threads-16, policy=reg-cap", ours: ready}
  - {what: "Largest ROB occupancy of a mix, uncapped", in: Fig. 5, paper: 94,
     where: "spec=4-threads-16, policy=default", ours: max(core.occupancy.rob)}
  - {what: "Largest ROB occupancy of a mix, cap 9", in: Fig. 6, paper: 145,
     where: "spec=4-threads-16, policy=reg-cap", ours: max(core.occupancy.rob)}
  - {what: "Best N, 4 threads, 16 entries", in: Figs. 11-14, paper: 2,
     where: spec=hit-only, ours: argmax(extraGain over wb-partition.hitOnly)}

claims:
  - id: more-threads-ready
    says: >-
      With a small pool and unlike threads, a cap raises the mean number of threads that are ready to commit.
    where: spec=4-threads-16, class=MIX
    holdsIf:
      - ready[policy=reg-cap] > ready[policy=default]
  - id: cap-helps
    says: On mixes with a thread whose stores often miss, the cap raises IPC.
    where: spec=4-threads-16|8-threads-16, program=stream
    holdsIf:
      - capGain[threads=4] > 0
      - capGain[threads=8] > 0
  - id: partition-adds
    says: On those mixes, partitioning the write buffer raises it further.
    where: spec=4-threads-16|8-threads-16, program=stream
    holdsIf:
      - extraGain[threads=4] > 0
      - extraGain[threads=8] > 0
  - id: little-elsewhere
    says: >-
      On mixes without a program that streams or scatters stores, partitioning adds almost nothing (within
      2%).
    where: spec=4-threads-16|8-threads-16, program!=stream|radix|stencil
    holdsIf:
      - abs(extraGain) < 2
  - id: small-buffers-gain-more
    says: Partitioning adds more with 16 entries than with 32.
    holdsIf:
      - extraGain[spec=4-threads-16] > extraGain[spec=4-threads-32]
      - extraGain[spec=8-threads-16] > extraGain[spec=8-threads-32]
  - id: more-threads-gain-more
    says: Partitioning adds more with eight threads than with four.
    holdsIf:
      - extraGain[spec=8-threads-16] > extraGain[spec=4-threads-16]
      - extraGain[spec=8-threads-32] > extraGain[spec=4-threads-32]
  - id: best-n
    says: The best N is 1 or 2, and a very large N loses IPC against it.
    where: spec=hit-only
    holdsIf:
      - argmax(extraGain over wb-partition.hitOnly) >= 1
      - argmax(extraGain over wb-partition.hitOnly) <= 2
      - extraGain[wb-partition.hitOnly=15] < extraGain[wb-partition.hitOnly=2]
  - id: m-matters-less
    says: "M matters far less than N: the gain varies less than half as much with it."
    holdsIf:
      - spanOverM < 0.5 * spanOverN
  - id: fades-with-the-cap
    says: What partitioning adds fades, to under half, as the cap approaches the size of the pool.
    where: spec=caps
    holdsIf:
      - extraGain[reg-cap.cap=9] > 0
      - extraGain[reg-cap.cap=32] < 0.5 * extraGain[reg-cap.cap=9]
  - id: order-with-rotating-commit
    says: >-
      Under the paper's own commit order too, IPC orders combined, cap, default on the mixes that hold stream.
    where: spec=4-threads-rotating|8-threads-rotating
    holdsIf:
      - min(capGain over threads) > 0
      - min(extraGain over threads) > 0

tables:
  - title: Each mix with 16 entries
    where: spec=4-threads-16|8-threads-16, policy=default
    over: [mix]
    columns:
      Default IPC: throughput
      Cap over default %: capGain
      Combined over default %: totalGain
      Combined over cap %: extraGain
  - title: Both commit orders, on the mixes that hold stream
    where: spec=4-threads-16|8-threads-16|4-threads-rotating|8-threads-rotating, program=stream
    over: [spec]
    columns:
      Cap over default %: capGain
      Combined over default %: totalGain
      Combined over cap %: extraGain
  - title: N at M = 15, on the four-thread mixes that hold stream
    where: spec=hit-only
    over: [wb-partition.hitOnly]
    columns:
      Combined over cap %: extraGain
  - title: M at N = 2, on the same mixes
    where: spec=hit-priority
    over: [wb-partition.hitPriority]
    columns:
      Combined over cap %: extraGain
  - title: The cap, on the same mixes
    where: spec=caps
    over: [reg-cap.cap]
    columns:
      IPC with the cap: mean(throughput)[policy=reg-cap]
      IPC combined: mean(throughput)[policy=combined]
      Combined over cap %: extraGain
