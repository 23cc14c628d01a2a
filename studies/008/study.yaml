title: Early release with a checkpointed register file
paper: Ergin, Balkan, Ponomarev and Ghose, "Increasing Processor Performance Through Early Register Release"
about: >-
  Each bundled program alone on swb-4wide, in three regions of 300K instructions. The paper's PISA keeps a
  double in two registers, so its floating-point file is tighter than ours at the same size.

specs:
  sizes: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  loose: *quick
  rivals: *quick

define:
  atCommit: gain(throughput, crf-commit-release, merged-file)
  atRename: gain(throughput, crf-rename-release, merged-file)
  combined: gain(throughput, crf-combined, merged-file)
  cherry: gain(throughput, cherry-registers, merged-file)
  values: core.perKiloInstruction.values.committed
  released: 100 * mean(core.perKiloInstruction.earlyReleases / values)[policy=crf-commit-release]
  shortLived: 100 * mean(core.perKiloInstruction.values.redefinedAtCommit / values)[policy=merged-file]
  allocationsPerCycle: core.ipc * core.perKiloInstruction.allocations.int / 1000

figures:
  - {what: "Release at commit, 40 registers", in: "Fig. 7", paper: +5%,
     where: "spec=sizes, registers.each=40", ours: "atCommit"}
  - {what: "Release at commit, 48 registers", in: "Fig. 7", paper: +4.8%,
     where: "spec=sizes, registers.each=48", ours: "atCommit"}
  - {what: "Release at commit, 64 registers", in: "Fig. 7", paper: +3.2%,
     where: "spec=sizes, registers.each=64", ours: "atCommit"}
  - {what: "Release at rename, 40 registers", in: "Fig. 8", paper: +12.9%,
     where: "spec=sizes, registers.each=40", ours: "atRename"}
  - {what: "Release at rename, 48 registers", in: "Fig. 8", paper: +6.6%,
     where: "spec=sizes, registers.each=48", ours: "atRename"}
  - {what: "Release at rename, 64 registers", in: "Fig. 8", paper: +1.7%,
     where: "spec=sizes, registers.each=64", ours: "atRename"}
  - {what: "Both, 40 registers", in: "Fig. 9", paper: +23.3%,
     where: "spec=sizes, registers.each=40", ours: "combined"}
  - {what: "Both, 48 registers", in: "Fig. 9", paper: +12.6%,
     where: "spec=sizes, registers.each=48", ours: "combined"}
  - {what: "Both, 64 registers", in: "Fig. 9", paper: +5.3%,
     where: "spec=sizes, registers.each=64", ours: "combined"}
  - {what: "Cherry, 40 registers", in: "Fig. 10", paper: +12.2%,
     where: "spec=sizes, registers.each=40", ours: "cherry"}
  - {what: "Cherry, 64 registers", in: "Fig. 10", paper: +2%,
     where: "spec=sizes, registers.each=64", ours: "cherry"}
  - {what: "Values released at commit, 40 registers", in: "Fig. 6", paper: 36%,
     where: "spec=sizes, registers.each=40", ours: "released"}
  - {what: "Values released at commit, 48 registers", in: "Fig. 6", paper: 57%,
     where: "spec=sizes, registers.each=48", ours: "released"}
  - {what: "Values released at commit, 64 registers", in: "Fig. 6", paper: over 70%,
     where: "spec=sizes, registers.each=64", ours: "released"}
  - {what: "Both, 40 registers, integer programs", in: "§4", paper: +20%,
     where: "spec=sizes, registers.each=40, class=INT", ours: "combined"}
  - {what: "Both, 40 registers, floating-point programs", in: "§4", paper: +26%,
     where: "spec=sizes, registers.each=40, class=FP", ours: "combined"}
  - {what: "Both, 40 registers, best program", in: "§6.3", paper: +36.4%,
     where: "spec=sizes, registers.each=40", ours: "max(combined)"}
  - {what: "Cycles from allocation to writeback, integer file of 64", in: "Fig. 1", paper: "16",
     where: "spec=sizes, registers.each=64, policy=merged-file", ours: "mean(core.occupancy.empty.int / allocationsPerCycle)"}
  - {what: "Cycles from writeback to release", in: "Fig. 1", paper: "36",
     where: "spec=sizes, registers.each=64, policy=merged-file", ours: "mean((core.occupancy.live.int + core.occupancy.dead.int) / allocationsPerCycle)"}

claims:
  - id: gain-falls-with-size
    says: The combined gain shrinks as the file grows, and is gone once the registers cover the ROB.
    where: spec=sizes|loose
    holdsIf:
      - combined[registers.each=40] > combined[registers.each=48]
      - combined[registers.each=48] > combined[registers.each=64]
      - abs(combined[registers.each=128]) < 0.01
  - id: schemes-cross
    says: Release at rename beats release at commit with 40 registers, and loses to it with 64.
    where: spec=sizes
    holdsIf:
      - atRename[registers.each=40] > atCommit[registers.each=40]
      - atRename[registers.each=64] < atCommit[registers.each=64]
  - id: more-than-the-sum
    says: With 40 registers the two together gain more than the sum of their own gains.
    where: spec=sizes, registers.each=40
    holdsIf:
      - combined > atCommit + atRename
  - id: larger-files-release-more
    says: The short-lived share, and the share released at commit, grow with the file.
    where: spec=sizes
    holdsIf:
      - shortLived[registers.each=64] > shortLived[registers.each=40]
      - released[registers.each=64] > released[registers.each=40]
  - id: two-bits-suffice
    says: Two-bit reader counts release nearly as many registers (95%) as unbounded ones.
    where: spec=rivals
    holdsIf:
      - gain(core.perKiloInstruction.earlyReleases, crf-combined, unbounded) > -5
  - id: beats-cherry
    says: The combined scheme beats Cherry at every size.
    where: spec=sizes
    holdsIf:
      - min(combined - cherry over registers.each) > 0
  - id: beats-last-use
    says: It beats both last-use schemes with 40 registers.
    where: spec=rivals
    holdsIf:
      - gain(throughput, crf-combined, last-use-basic) > 0
      - gain(throughput, crf-combined, last-use-extended) > 0

tables:
  - title: IPC against the registers of each class
    where: spec=sizes
    over: [registers.each, policy]
    columns:
      IPC: mean(throughput)
      Integer registers empty: mean(core.occupancy.empty.int)
      Live: mean(core.occupancy.live.int)
      Dead: mean(core.occupancy.dead.int)
