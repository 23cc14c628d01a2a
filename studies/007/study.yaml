title: Selective writeback
paper: "Balkan, Ergin, Ponomarev and Ghose, \"Selective Writeback: Improving Processor Performance and Energy-Efficiency\""
about: >-
  Each bundled program alone on swb-4wide, in three regions of 300K instructions. File energy is the dynamic
  energy of both files for each instruction, without the status bits, as in the paper.

specs:
  sizes: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  periods: *quick
  faults: *quick

define:
  speedup: gain(throughput, swb-ideal, merged-file)
  written: core.perKiloInstruction.values.written
  shortLived: 100 * mean(core.perKiloInstruction.values.shortLived / written)[policy=swb-ideal]
  oneConsumer: 100 * mean(core.perKiloInstruction.values.oneConsumer / written)[policy=swb-ideal]
  consumed: 100 * mean(core.perKiloInstruction.values.consumed / written)[policy=swb-ideal]
  transient: 100 * mean(core.perKiloInstruction.values.transient / written)[policy=swb-ideal]
  drops: core.perKiloInstruction.dropped.int + core.perKiloInstruction.dropped.fp
  writes: core.perKiloInstruction.fileWrites.int + core.perKiloInstruction.fileWrites.fp
  dropRate: 100 * mean(drops / written)[policy=swb-checkpointed]
  fileEnergy: energy.intRegisters.dynamic + energy.fpRegisters.dynamic
  againstIdeal: gain(throughput, swb-checkpointed, swb-ideal)
  faultCost: 100 * mean(throughput / throughput[swb-checkpointed.faultPeriod=0] - 1)

figures:
  - {what: Short-lived results, in: Fig. 2, paper: over 80%, where: "spec=sizes, registers.each=64", ours: shortLived}
  - {what: Transient results, in: Fig. 2, paper: 51%, where: "spec=sizes, registers.each=64", ours: transient}
  - {what: Speed-up at 64 registers, in: Fig. 6, paper: +12.6%, where: "spec=sizes, registers.each=64", ours: speedup}
  - {what: "The same, integer programs", in: Fig. 6, paper: +6.9%,
     where: "spec=sizes, registers.each=64, class=INT", ours: speedup}
  - {what: "The same, floating-point programs", in: Fig. 6, paper: +19.7%,
     where: "spec=sizes, registers.each=64, class=FP", ours: speedup}
  - {what: "The same, best program", in: Fig. 6, paper: +40%, where: "spec=sizes, registers.each=64", ours: max(speedup)}
  - {what: File energy, in: Fig. 7, paper: -27%, where: "spec=sizes, registers.each=64",
     ours: "gain(fileEnergy, swb-ideal, merged-file)"}
  - {what: IPC at 64 registers over the baseline's at 128, in: §5.1, paper: -5.1%, where: spec=sizes,
     ours: "100 * mean(throughput[policy=swb-ideal, registers.each=64] / throughput[policy=merged-file, registers.each=128] - 1)"}
  - {what: The baseline's IPC at 64 over that at 128, in: §5.1, paper: -17%, where: "spec=sizes, policy=merged-file",
     ours: "100 * mean(throughput[registers.each=64] / throughput[registers.each=128] - 1)"}
  - {what: File energy at 64 registers over the baseline's at 128, in: §5.1, paper: -51%, where: spec=sizes,
     ours: "100 * mean(fileEnergy[policy=swb-ideal, registers.each=64] / fileEnergy[policy=merged-file, registers.each=128] - 1)"}
  - {what: IPC with a checkpoint every 500 cycles, in: Fig. 10, paper: -0.3%,
     where: "spec=periods, swb-checkpointed.period=500", ours: againstIdeal}
  - {what: "IPC with a fault in 100,000 accesses", in: Fig. 12, paper: -0.25%,
     where: "spec=faults, swb-checkpointed.period=500, swb-checkpointed.faultPeriod=100000", ours: faultCost}

claims:
  - id: many-are-transient
    says: Most results are short-lived, over a third are transient, and each condition shrinks the set.
    where: spec=sizes, registers.each=64
    holdsIf:
      - shortLived > 50
      - oneConsumer < shortLived
      - consumed < oneConsumer
      - transient < consumed
      - transient > 33
  - id: gain-falls-with-size
    says: The speed-up falls as the file grows, and is gone once the registers cover the ROB.
    where: spec=sizes
    holdsIf:
      - speedup[registers.each=48] > speedup[registers.each=64]
      - speedup[registers.each=64] > speedup[registers.each=96]
      - abs(speedup[registers.each=128]) < 0.01
  - id: long-blocks-gain-more
    says: Floating-point programs drop more and gain more than integer ones.
    where: spec=sizes, registers.each=64
    holdsIf:
      - transient[class=FP] > transient[class=INT]
      - speedup[class=FP] > speedup[class=INT]
  - id: period-500-suffices
    says: Drops and IPC rise with the period, and from 500 cycles up IPC is within 1% of the ideal.
    where: spec=periods
    holdsIf:
      - dropRate[swb-checkpointed.period=10] < dropRate[swb-checkpointed.period=100]
      - dropRate[swb-checkpointed.period=100] < dropRate[swb-checkpointed.period=500]
      - againstIdeal[swb-checkpointed.period=10] < againstIdeal[swb-checkpointed.period=500]
      - min(againstIdeal over swb-checkpointed.period)[swb-checkpointed.period=500|1000|5000] > -1
  - id: rare-faults-are-cheap
    says: A fault in 100,000 accesses costs under 1%. One in 1,000 costs more than that, and more with a longer period.
    where: spec=faults
    holdsIf:
      - faultCost[swb-checkpointed.period=500, swb-checkpointed.faultPeriod=100000] > -1
      - faultCost[swb-checkpointed.period=500, swb-checkpointed.faultPeriod=1000] < -1
      - faultCost[swb-checkpointed.period=1000, swb-checkpointed.faultPeriod=1000] < faultCost[swb-checkpointed.period=100, swb-checkpointed.faultPeriod=1000]
  - id: drops-save-writes
    says: File writes fall by exactly the dropped values, and file energy falls with them.
    where: spec=sizes, registers.each=64
    holdsIf:
      - max(abs(writes + drops - written))[policy=swb-ideal] < 0.001
      - gain(fileEnergy, swb-ideal, merged-file) < 0

tables:
  - title: IPC against the registers of each class
    where: spec=sizes
    over: [registers.each]
    columns:
      Baseline: mean(throughput)[policy=merged-file]
      Selective writeback: mean(throughput)[policy=swb-ideal]
      Integer gain %: speedup[class=INT]
      Floating-point gain %: speedup[class=FP]
      Transient %: transient
  - title: The checkpoint period
    where: spec=periods
    over: [swb-checkpointed.period]
    columns:
      Dropped %: dropRate
      IPC against the ideal %: againstIdeal
      Volatile overflows in 1M instructions: 1000 * mean(core.perKiloInstruction.volatileOverflows)[policy=swb-checkpointed]
  - title: Faults
    where: spec=faults, swb-checkpointed.faultPeriod!=0
    over: [swb-checkpointed.faultPeriod, swb-checkpointed.period]
    columns:
      IPC %: faultCost
      Instructions run again %: mean(core.perKiloInstruction.reexecuted) / 10
