title: Register versioning
paper: Manjunath and NandyMajumdar, "Implementation of Register Versioning"
about: >-
  Each bundled program alone on versioning-3wide, in three regions of 300K instructions. The report's own plots
  are lost from our copy, so the figures are those that it quotes from Tabani and others. Equal numbers of
  registers are not equal areas, so the table gives those too.

specs:
  sizes: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  limits: *quick

define:
  redefine: gain(throughput, version-reuse-redefine, merged-file)
  predicted: gain(throughput, version-reuse-predicted, merged-file)
  allocations: core.perKiloInstruction.allocations.int + core.perKiloInstruction.allocations.fp
  reuses: mean(core.perKiloInstruction.reuses)[policy=fixed]

figures:
  - {what: "Speed-up of the predicted scheme, 48 registers", in: "§4", paper: +6%,
     where: "spec=sizes, registers.each=48", ours: "predicted"}
  - {what: "The same, 80 registers", in: "§4", paper: +0%,
     where: "spec=sizes, registers.each=80", ours: "predicted"}
  - {what: "Instructions with a destination", in: "§2", paper: 85%,
     where: "spec=sizes, registers.each=112, policy=merged-file", ours: "mean(core.perKiloInstruction.values.committed) / 10"}
  - {what: "Instructions that are a register's third reuse", in: "§2", paper: 1.2%,
     where: "spec=sizes, registers.each=112, policy=version-reuse-predicted", ours: "mean(core.perKiloInstruction.reuses.3) / 10"}
  - {what: "Hits of the report's predictor", in: "Fig. 8", paper: 11.1%,
     where: "spec=sizes, registers.each=112, policy=version-reuse-redefine", ours: "100 * mean(core.perKiloInstruction.limitHits / core.perKiloInstruction.limitPredictions)"}

claims:
  - id: fewer-allocations
    says: Both schemes allocate fewer registers for each instruction, at every size.
    where: spec=sizes
    holdsIf:
      - max(gain(allocations, version-reuse-redefine, merged-file) over registers.each) < 0
      - max(gain(allocations, version-reuse-predicted, merged-file) over registers.each) < 0
  - id: redefining-gains-when-tight
    says: Reuse by a redefiner gains most at 48 registers, and under 1% at 112.
    where: spec=sizes
    holdsIf:
      - redefine[registers.each=48] > 0
      - argmax(redefine over registers.each) <= 48
      - abs(redefine[registers.each=112]) < 1
  - id: predicting-gains-when-tight
    says: So does predicted reuse.
    where: spec=sizes
    holdsIf:
      - predicted[registers.each=48] > 0
      - argmax(predicted over registers.each) <= 48
      - abs(predicted[registers.each=112]) < 1
  - id: floating-point-gains-more
    says: Floating-point programs gain more than integer ones.
    where: spec=sizes, registers.each=48
    holdsIf:
      - redefine[class=FP] > redefine[class=INT]
      - predicted[class=FP] > predicted[class=INT]
  - id: chains-are-short
    says: Each further version adds less reuse than the one before.
    where: spec=limits
    holdsIf:
      - reuses[version-reuse-redefine.limit=2] < 2 * reuses[version-reuse-redefine.limit=1]
      - reuses[version-reuse-redefine.limit=3] + reuses[version-reuse-redefine.limit=1] < 2 * reuses[version-reuse-redefine.limit=2]
  - id: no-reuse-no-change
    says: With a limit of 0 every program takes the conventional cycles (our corollary).
    where: spec=limits, version-reuse-redefine.limit=0
    holdsIf:
      - max(abs(gain(throughput, fixed, merged-file))) <= 0

tables:
  - title: IPC against the registers of each class
    where: spec=sizes
    over: [registers.each, policy]
    columns:
      Integer programs: mean(throughput)[class=INT]
      Floating-point programs: mean(throughput)[class=FP]
      Allocations in 1,000 instructions: mean(allocations)
      Core's area, mm²: mean(area)
  - title: Predicted reuse
    where: spec=sizes, policy=version-reuse-predicted
    over: [registers.each]
    columns:
      Reuses in 1,000 instructions: mean(core.perKiloInstruction.reuses)
      Moves: mean(core.perKiloInstruction.repairs.int + core.perKiloInstruction.repairs.fp)
      Shadow cells: mean(core.occupancy.shadowCells)
      Their area, mm²: mean(area.shadowCells)
