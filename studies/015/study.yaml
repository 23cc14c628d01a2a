title: Register caches and single-ported banks
paper: Yamada, "Register Files of Superscalar Processors for Area and Energy Efficiency"
about: >-
  Each bundled program alone on multibank-8wide, in three regions of 300K instructions. Areas and energies are of
  both register files, from Weft's model, which counts cells, switches and arbiters but no periphery. Our
  multiplier has ports of its own, so the integer file is 12R6W where the thesis has 10R5W. The model's
  conflicts are what the thesis's formulas give for each cycle's real number of accesses.

specs:
  designs: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  banks: *quick
  entries: *quick

define:
  relative: throughput / throughput[spec=designs, policy=replicated]
  ipc: 100 * mean(relative)
  stalls: mean(thread.cycleShare.frozen[thread=0])
  fileArea: mean(area.intRegisters + area.fpRegisters)
  fileEnergy: mean(energy.intRegisters + energy.fpRegisters)
  # Its accesses for each cycle that is not a stall, and the correlation of those with the loss of IPC.
  busy: >-
    core.ipc / (1 - thread.cycleShare.frozen[thread=0]) * (core.perKiloInstruction.bankReads.int + core.perKiloInstruction.bankWrites.int
    + core.perKiloInstruction.bankReads.fp + core.perKiloInstruction.bankWrites.fp) / 1000
  covariance: mean(busy) * mean(relative) - mean(busy * relative)
  explained: covariance * abs(covariance) / (mean(busy * busy) - mean(busy) * mean(busy)) / (mean(relative * relative) - mean(relative) * mean(relative))

figures:
  - {what: "Relative IPC, mstage", in: "Fig. 8.4", paper: 97.3%,
     where: "policy=mstage, spec=designs", ours: "ipc"}
  - {what: "Relative IPC, bais", in: "Fig. 8.4", paper: 97.2%,
     where: "policy=bais, spec=designs", ours: "ipc"}
  - {what: "Relative IPC, norcs", in: "§8.3", paper: over 97%,
     where: "policy=norcs, spec=designs", ours: "ipc"}
  - {what: "Relative IPC, reduced-port", in: "§8.3", paper: over 97%,
     where: "policy=reduced-port, spec=designs", ours: "ipc"}
  - {what: "Stalls in a cycle, plain with aggregation", in: "Fig. 8.6", paper: "0.124",
     where: "policy=plain-ra", ours: "stalls"}
  - {what: "Stalls in a cycle, mstage", in: "Fig. 8.6", paper: "0.025",
     where: "policy=mstage", ours: "stalls"}
  - {what: "One more read stage", in: "§8.3", paper: -1.4%,
     where: "spec=designs", ours: "gain(throughput, deeper, replicated)"}
  - {what: "Area of mstage over norcs", in: "§9.6", paper: -40.6%,
     where: "spec=designs", ours: "100 * (fileArea[policy=mstage] / fileArea[policy=norcs] - 1)"}
  - {what: "Energy of mstage over norcs", in: "§9.6", paper: -68.9%,
     where: "spec=designs", ours: "100 * (fileEnergy[policy=mstage] / fileEnergy[policy=norcs] - 1)"}
  - {what: "Area of bais over norcs", in: "§9.6", paper: -23.6%,
     where: "spec=designs", ours: "100 * (fileArea[policy=bais] / fileArea[policy=norcs] - 1)"}
  - {what: "Energy of bais over norcs", in: "§9.6", paper: -61.8%,
     where: "spec=designs", ours: "100 * (fileEnergy[policy=bais] / fileEnergy[policy=norcs] - 1)"}
  - {what: "A bank's access time over the replicated file's", in: "§9.4", paper: 31.2%,
     where: "spec=designs", ours: "100 * mean(accessTime)[policy=mstage] / mean(accessTime)[policy=replicated]"}

claims:
  - id: stall-order
    says: With equal banks MStage stalls least and the plain file most, and each stalls less with more banks.
    holdsIf:
      - stalls[policy=mstage] < stalls[policy=plain-ra]
      - stalls[policy=plain-ra] < stalls[policy=multibank-plain]
      - stalls[policy=mstage-30] < stalls[policy=mstage-12]
      - stalls[policy=plain-ra-30] < stalls[policy=plain-ra-12]
      - stalls[policy=plain-30] < stalls[policy=plain-12]
  - id: norcs-stalls-less
    says: NORCS stalls under half as often as a cache that stalls on any miss. Its IPC rises with its size, and by under a point beyond 16 entries.
    holdsIf:
      - stalls[spec=designs, policy=norcs] < 0.5 * stalls[policy=reg-cache-stall]
      - ipc[policy=norcs-16] > ipc[policy=norcs-8]
      - ipc[policy=norcs-24] < ipc[policy=norcs-16] + 1
  - id: loss-follows-accesses
    says: A program's loss follows its accesses a cycle (r² over 0.4) where conflicts stall, and more weakly under BAIS.
    holdsIf:
      - explained[policy=mstage] > 0.4
      - explained[policy=multibank-plain] > 0.4
      - explained[policy=reduced-port] > 0.4
      - explained[policy=bais] < explained[policy=mstage]
  - id: aggregation-matters
    says: MStage loses at least half as much without aggregation as without the exclusion of bypassed operands.
    holdsIf:
      - ipc[policy=mstage] - ipc[policy=mstage-no-ra] > 0.5 * (ipc[policy=mstage] - ipc[policy=mstage-no-bypass])
  - id: cost-order
    says: Area and energy order as MStage, BAIS, NORCS, the reduced-port file.
    where: spec=designs
    holdsIf:
      - fileArea[policy=mstage] < fileArea[policy=bais]
      - fileArea[policy=bais] < fileArea[policy=norcs]
      - fileArea[policy=norcs] < fileArea[policy=reduced-port]
      - fileEnergy[policy=mstage] < fileEnergy[policy=bais]
      - fileEnergy[policy=bais] < fileEnergy[policy=norcs]
      - fileEnergy[policy=norcs] < fileEnergy[policy=reduced-port]

tables:
  - title: The designs
    where: spec=designs
    over: [policy]
    columns:
      IPC %: ipc
      Files, mm²: fileArea
      pJ an instruction: fileEnergy
      Read, ps: mean(accessTime)
  - title: Cycles with a conflict, simulated and by the formulas
    where: policy!=replicated|deeper|bais
    over: [policy]
    columns:
      IPC %: ipc
      Simulated %: 100 * mean(core.cycleShare.conflict)
      Formula %: 100 * mean(core.cycleShare.conflictByModel)
      Frozen %: 100 * stalls
