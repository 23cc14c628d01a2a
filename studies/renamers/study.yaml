title: All renamers on one machine
paper: Weft's own comparison of the schemes of 004, 007, 008, 009, 010 and 012
about: >-
  swb-4wide with 16 rename registers of each class for one thread, and 32 for four. The schemes that keep results
  in the ROB or the issue queue have a buffer in each entry instead, and the others add hardware of their own, so
  read IPC beside area. None of the papers tried several threads. The four-thread mixes are the first two of each class.

specs:
  1-thread: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  4-threads: &quick2
    mixes: [MIX.4.3]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  4-threads-flush: *quick2

define:
  ipcGain: 100 * mean(throughput / throughput[policy=merged-file] - 1)
  weightedGain: 100 * mean(weightedIpc / weightedIpc[policy=merged-file] - 1)
  energyChange: 100 * mean(energyPerInstruction / energyPerInstruction[policy=merged-file] - 1)
  addedArea: mean(area - area[policy=merged-file])

figures:
  - {what: "crf-combined, one thread with 48 registers", in: "008, Fig. 9", paper: +12.6%,
     where: "spec=1-thread, policy=crf-combined", ours: "ipcGain"}

claims:
  - id: early-release-helps-one-thread
    says: Every scheme that releases early or allocates late beats the merged file with one thread.
    where: spec=1-thread, policy=swb-checkpointed|crf-combined|cherry-registers|last-use-extended|laer|version-reuse-redefine|version-reuse-predicted
    holdsIf:
      - min(ipcGain over policy) > 0
  - id: and-four
    says: So does each with four threads, in weighted IPC.
    where: spec=4-threads, policy=swb-checkpointed|crf-combined|cherry-registers|last-use-extended|laer|version-reuse-redefine|version-reuse-predicted
    holdsIf:
      - min(weightedGain over policy) > 0
  - id: and-beside-flush
    says: They still gain when flush keeps waiting threads from holding registers.
    where: spec=4-threads-flush, policy!=merged-file
    holdsIf:
      - min(weightedGain over policy) > 0

tables:
  - title: One thread
    where: spec=1-thread
    over: [policy]
    columns:
      IPC: mean(throughput)
      Gain %: ipcGain
      Energy an instruction %: energyChange
      Added area, mm²: addedArea
  - title: Four threads
    where: spec=4-threads|4-threads-flush
    over: [spec, policy]
    columns:
      IPC: mean(throughput)
      Gain %: ipcGain
      Weighted gain %: weightedGain
      Fairness: mean(fairness)
      Energy an instruction %: energyChange
      Added area, mm²: addedArea
