title: Late allocation and early release
paper: Gao, "Reducing Register Pressure Through LAER Algorithm"
about: >-
  Each bundled program alone on laer-8wide, in three regions of 300K instructions. A failure rate is values
  refused at least once over values moved. Weft has no scheme that only backs up, so of LAER's two halves only late
  allocation is measured alone.

specs:
  sizes: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  presets: *quick

define:
  overTight: 100 * mean(throughput / throughput[spec=sizes, policy=merged-file, registers.each=48] - 1)
  overLoose: 100 * mean(throughput / throughput[spec=sizes, policy=merged-file, registers.each=160] - 1)
  backups: core.perKiloInstruction.backups.int + core.perKiloInstruction.backups.fp
  reinstatements: core.perKiloInstruction.reinstatements.int + core.perKiloInstruction.reinstatements.fp
  reinstateFailures: 100 * sum(core.perKiloInstruction.reinstateFailures) / sum(reinstatements)
  issueStalls: 100 * mean(thread.cycleShare.lackingRegisterAtIssue[thread=0])
  renameStalls: 100 * mean(core.ipc * (core.perKiloInstruction.refused.intRegisters + core.perKiloInstruction.refused.fpRegisters) / 1000)

figures:
  - {what: "laer-base over a conventional 48, integer", in: "Fig. 4", paper: +7.9%,
     where: "policy=laer-base, class=INT", ours: "overTight"}
  - {what: "laer-base over a conventional 48, floating point", in: "Fig. 4", paper: +61.4%,
     where: "policy=laer-base, class=FP", ours: "overTight"}
  - {what: "laer-base over a conventional 160, integer", in: "Fig. 5", paper: -0.3%,
     where: "policy=laer-base, class=INT", ours: "overLoose"}
  - {what: "laer-base over a conventional 160, floating point", in: "Fig. 5", paper: -3.4%,
     where: "policy=laer-base, class=FP", ours: "overLoose"}
  - {what: "laer-medium over a conventional 160, integer", in: "Fig. 5", paper: -0.05%,
     where: "policy=laer-medium, class=INT", ours: "overLoose"}
  - {what: "laer-medium over a conventional 160, floating point", in: "Fig. 5", paper: -0.01%,
     where: "policy=laer-medium, class=FP", ours: "overLoose"}
  - {what: "laer-medium: issues refused, integer", in: "Table 3", paper: 0 to 9.3%,
     where: "policy=laer-medium, class=INT", ours: "100 * mean(core.perKiloInstruction.refusedIssues / core.perKiloInstruction.issued)"}
  - {what: "laer-medium: issues refused, floating point", in: "Table 3", paper: 1.8 to 10.4%,
     where: "policy=laer-medium, class=FP", ours: "100 * mean(core.perKiloInstruction.refusedIssues / core.perKiloInstruction.issued)"}
  - {what: "laer-medium: backup failures, integer", in: "Table 3", paper: under 1%,
     where: "policy=laer-medium, class=INT", ours: "100 * sum(core.perKiloInstruction.backupFailures) / sum(backups)"}
  - {what: "laer-medium: backup failures, floating point", in: "Table 3", paper: under 3%,
     where: "policy=laer-medium, class=FP", ours: "100 * sum(core.perKiloInstruction.backupFailures) / sum(backups)"}
  - {what: "laer-base: reinstate failures, integer", in: "§5.2", paper: 0.44%,
     where: "policy=laer-base, class=INT", ours: "reinstateFailures"}
  - {what: "laer-base: reinstate failures, floating point", in: "§5.2", paper: 1.64%,
     where: "policy=laer-base, class=FP", ours: "reinstateFailures"}
  - {what: "Registers not yet written over live ones, integer", in: "Fig. 1", paper: 54%,
     where: "spec=sizes, registers.each=160, class=INT", ours: "100 * mean(core.occupancy.empty.int) / mean(core.occupancy.live.int)"}
  - {what: "Registers not yet written over live ones, floating point", in: "Fig. 1", paper: 72.6%,
     where: "spec=sizes, registers.each=160, class=FP", ours: "100 * mean(core.occupancy.empty.fp) / mean(core.occupancy.live.fp)"}
  - {what: "Registers no longer read over live ones, integer", in: "Fig. 1", paper: 53.5%,
     where: "spec=sizes, registers.each=160, class=INT", ours: "100 * mean(core.occupancy.dead.int) / mean(core.occupancy.live.int)"}
  - {what: "Registers no longer read over live ones, floating point", in: "Fig. 1", paper: 104.5%,
     where: "spec=sizes, registers.each=160, class=FP", ours: "100 * mean(core.occupancy.dead.fp) / mean(core.occupancy.live.fp)"}

claims:
  - id: beats-a-tight-file
    says: With 48 registers LAER beats the conventional file, and by more on floating-point programs.
    where: policy=laer-base
    holdsIf:
      - overTight[class=INT] > 0
      - overTight[class=FP] > overTight[class=INT]
  - id: matches-a-loose-file
    says: laer-medium is within 1% of a conventional file of 160, and laer-max within 0.1%.
    holdsIf:
      - overLoose[policy=laer-medium] > -1
      - overLoose[policy=laer-max] > -0.1
  - id: stalls-less
    says: At equal first levels, LAER refuses an issue in fewer cycles than the baseline stalls renaming.
    holdsIf:
      - issueStalls[policy=laer-base] < renameStalls[spec=sizes, registers.each=48]
      - issueStalls[policy=laer-medium] < renameStalls[spec=sizes, registers.each=64]
  - id: reinstatement-rarely-fails
    says: Under 5% of reinstatements fail with 48 registers, and fewer with 64.
    holdsIf:
      - reinstateFailures[policy=laer-base] < 5
      - reinstateFailures[policy=laer-medium] < reinstateFailures[policy=laer-base]
  - id: second-level-helps
    says: With 48 registers LAER is faster than late allocation alone (our corollary).
    where: spec=presets
    holdsIf:
      - gain(throughput, laer-base, late-only) > 0

tables:
  - title: Conventional IPC against the registers of each class
    where: spec=sizes
    over: [registers.each]
    columns:
      Integer programs: mean(throughput)[class=INT]
      Floating-point programs: mean(throughput)[class=FP]
      Cycles stalled %: renameStalls
  - title: LAER, with first levels of 48, 64, 80 and 48
    where: spec=presets
    over: [policy]
    columns:
      Integer programs: mean(throughput)[class=INT]
      Floating-point programs: mean(throughput)[class=FP]
      Cycles with a refusal %: issueStalls
      In the second levels: mean(core.occupancy.secondLevel)
