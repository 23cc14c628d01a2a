title: Write-buffer entries reserved for hits
paper: Carroll and Lin, "Latency-Aware Write Buffer Resource Control in Multithreaded Cores"
about: >-
  wb-reserve against a shared write buffer on msim-8wide, over all 21 four-thread and all 10 eight-thread
  mixes. A job ends when one thread has committed 1M instructions, as in the paper. stream stands for its lbm,
  and is in 5 and 4 of those mixes, where lbm is in 4 of the paper's 10 four-thread ones. Runs are warmed, and
  commit starts with the thread served least recently, unless a figure says otherwise. Cold runs draw their
  own tuples.

specs:
  4-threads: &four
    mixes: [MIX.4.3, ILP.4.2]
    sampling: &warm {interval: 500K, warmup: 1M, maxRegions: 1}
  8-threads: &eight {mixes: [MIX.8.3], sampling: *warm}
  4-threads-reserved: {mixes: [MIX.4.3], sampling: *warm}
  8-threads-reserved: *eight
  4-threads-cold:
    mixes: [MIX.4.3]
    sampling: &cold {interval: 500K, warmup: 0, maxRegions: 1}
  8-threads-cold: {mixes: [MIX.8.3], sampling: *cold}
  4-threads-rotating: *four
  8-threads-rotating: *eight

define:
  ipcGain: gain(throughput, wb-reserve, wb-shared)
  harmonicGain: gain(harmonicIpc, wb-reserve, wb-shared)
  blocked: 100 * mean(core.cycleShare.storeBlocked)
  blockedHits: mean(sum(thread.cycleShare.hitStoreBlocked over thread))
  blockedMisses: mean(sum(thread.cycleShare.missStoreBlocked over thread))
  # These two pool the mixes, since one that never fills the buffer has no such ratio.
  missesWhenFull: >-
    sum(core.occupancy.fullWriteBuffer.memory + core.occupancy.fullWriteBuffer.outerCache)
    / sum(core.cycleShare.writeBufferFull)
  hitsAmongBlocked: blockedHits / (blockedHits + blockedMisses)

figures:
  - {what: "IPC, 4 threads, 16 entries", in: Table 4, paper: +21.7%,
     where: "spec=4-threads, writeBuffer.entries=16", ours: ipcGain}
  - {what: "Harmonic IPC, 4 threads, 16 entries", in: Table 4, paper: +11.9%,
     where: "spec=4-threads, writeBuffer.entries=16", ours: harmonicGain}
  - {what: "IPC, 8 threads, 16 entries", in: Table 4, paper: +35.9%,
     where: "spec=8-threads, writeBuffer.entries=16", ours: ipcGain}
  - {what: "Harmonic IPC, 8 threads, 16 entries", in: Table 4, paper: +25.4%,
     where: "spec=8-threads, writeBuffer.entries=16", ours: harmonicGain}
  - {what: "IPC, 4 threads, 32 entries", in: Table 5, paper: +5.5%,
     where: "spec=4-threads, writeBuffer.entries=32", ours: ipcGain}
  - {what: "Harmonic IPC, 4 threads, 32 entries", in: Table 5, paper: +7.4%,
     where: "spec=4-threads, writeBuffer.entries=32", ours: harmonicGain}
  - {what: "IPC, 8 threads, 32 entries", in: Table 5, paper: +9.3%,
     where: "spec=8-threads, writeBuffer.entries=32", ours: ipcGain}
  - {what: "Harmonic IPC, 8 threads, 32 entries", in: Table 5, paper: +9.0%,
     where: "spec=8-threads, writeBuffer.entries=32", ours: harmonicGain}
  - {what: "IPC, 4 threads, 16 entries, no warm-up", in: Table 4, paper: +21.7%,
     where: spec=4-threads-cold, ours: ipcGain}
  - {what: "Harmonic IPC, 4 threads, 16 entries, no warm-up", in: Table 4, paper: +11.9%,
     where: spec=4-threads-cold, ours: harmonicGain}
  - {what: "IPC, 8 threads, 16 entries, no warm-up", in: Table 4, paper: +35.9%,
     where: spec=8-threads-cold, ours: ipcGain}
  - {what: "Harmonic IPC, 8 threads, 16 entries, no warm-up", in: Table 4, paper: +25.4%,
     where: spec=8-threads-cold, ours: harmonicGain}
  - {what: "IPC, 4 threads, 16 entries, rotating commit", in: Table 4, paper: +21.7%,
     where: spec=4-threads-rotating, ours: ipcGain}
  - {what: "Harmonic IPC, 4 threads, 16 entries, rotating commit", in: Table 4, paper: +11.9%,
     where: spec=4-threads-rotating, ours: harmonicGain}
  - {what: "IPC, 8 threads, 16 entries, rotating commit", in: Table 4, paper: +35.9%,
     where: spec=8-threads-rotating, ours: ipcGain}
  - {what: "Harmonic IPC, 8 threads, 16 entries, rotating commit", in: Table 4, paper: +25.4%,
     where: spec=8-threads-rotating, ours: harmonicGain}
  - {what: Eight-thread mixes that gain 15% or more, in: §6.2, paper: 60%,
     where: "spec=8-threads, writeBuffer.entries=16", ours: 100 * mean(ipcGain >= 15)}
  - {what: "Baseline: mixes with 13 or more of 16 entries in use", in: Fig. 2, paper: 70%,
     where: "spec=4-threads, writeBuffer.entries=16, policy=wb-shared", ours: 100 * mean(core.occupancy.writeBuffer >= 13)}
  - {what: "Baseline: misses in a full buffer", in: Fig. 3, paper: 15 to 16,
     where: "spec=4-threads, writeBuffer.entries=16, policy=wb-shared", ours: missesWhenFull}
  - {what: "Baseline: cycles with a blocked store", in: Fig. 4, paper: about 40%,
     where: "spec=4-threads, writeBuffer.entries=16, policy=wb-shared", ours: blocked}
  - {what: "Baseline: the same in the worst mix", in: Fig. 4, paper: about 90%,
     where: "spec=4-threads, writeBuffer.entries=16, policy=wb-shared", ours: max(blocked)}
  - {what: "Baseline: cycles with a blocked hit", in: Fig. 5, paper: 32%,
     where: "spec=4-threads, writeBuffer.entries=16, policy=wb-shared", ours: blocked * hitsAmongBlocked}
  - {what: "Baseline: cycles with a blocked miss", in: Fig. 5, paper: 8%,
     where: "spec=4-threads, writeBuffer.entries=16, policy=wb-shared", ours: blocked * (1 - hitsAmongBlocked)}

claims:
  - id: misses-block-hits
    says: >-
      In the baseline a full buffer holds almost only misses, while most of the stores that it blocks are
      hits.
    where: spec=4-threads, writeBuffer.entries=16, policy=wb-shared
    holdsIf:
      - missesWhenFull >= 0.9 * 16
      - hitsAmongBlocked > 0.5
  - id: one-entry-helps
    says: Beside a thread that streams missing stores, one reserved entry raises IPC and harmonic IPC.
    where: spec=4-threads|8-threads, writeBuffer.entries=16, program=stream
    holdsIf:
      - min(ipcGain over threads) > 0
      - min(harmonicGain over threads) > 0
  - id: hits-get-through
    says: In those mixes it removes most of the cycles in which a hit is blocked.
    where: spec=4-threads|8-threads, writeBuffer.entries=16, program=stream
    holdsIf:
      - blockedHits[policy=wb-reserve] < 0.5 * blockedHits[policy=wb-shared]
  - id: one-or-two-is-best
    says: The best number of reserved entries is 1 or 2, and the gain declines beyond it.
    where: spec=4-threads-reserved|8-threads-reserved
    holdsIf:
      - argmax(ipcGain over wb-reserve.reserved)[threads=4] <= 2
      - argmax(ipcGain over wb-reserve.reserved)[threads=8] <= 2
      - ipcGain[wb-reserve.reserved=12] < ipcGain[wb-reserve.reserved=4]
  - id: small-buffers-gain-more
    says: The gain is larger with 16 entries than with 32.
    where: spec=4-threads|8-threads
    holdsIf:
      - ipcGain[threads=4, writeBuffer.entries=16] > ipcGain[threads=4, writeBuffer.entries=32]
      - ipcGain[threads=8, writeBuffer.entries=16] > ipcGain[threads=8, writeBuffer.entries=32]
  - id: more-threads-gain-more
    says: The gain is larger with eight threads than with four.
    where: spec=4-threads|8-threads
    holdsIf:
      - ipcGain[threads=8, writeBuffer.entries=16] > ipcGain[threads=4, writeBuffer.entries=16]
      - ipcGain[threads=8, writeBuffer.entries=32] > ipcGain[threads=4, writeBuffer.entries=32]
  - id: others-are-unaffected
    says: Mixes that rarely fill the buffer (under 5% of cycles) are unaffected (within 2%).
    where: spec=4-threads|8-threads, writeBuffer.entries=16
    holdsIf:
      - max(abs(ipcGain) if core.cycleShare.writeBufferFull[policy=wb-shared] < 0.05) < 2
  - id: gain-without-warm-up
    says: The gain in IPC is there without warm-up, of which the paper mentions none.
    where: spec=4-threads-cold|8-threads-cold, program=stream
    holdsIf:
      - min(ipcGain over threads) > 0
  - id: gain-with-rotating-commit
    says: The gain in IPC is there under the paper's own commit order.
    where: spec=4-threads-rotating|8-threads-rotating, program=stream
    holdsIf:
      - min(ipcGain over threads) > 0

tables:
  - title: Each mix with 16 entries
    where: spec=4-threads|8-threads, writeBuffer.entries=16, policy=wb-shared
    over: [mix]
    columns:
      Baseline IPC: throughput
      Entries in use: core.occupancy.writeBuffer
      Blocked cycles %: blocked
      IPC gain %: ipcGain
      Harmonic gain %: harmonicGain
  - title: Reserved entries, on the mixes that hold stream
    where: spec=4-threads-reserved|8-threads-reserved
    over: [threads, wb-reserve.reserved]
    columns:
      IPC gain %: ipcGain
      Harmonic gain %: harmonicGain
