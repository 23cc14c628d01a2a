title: Selective operand caching
paper: Kucuk, Ponomarev, Ergin and Ghose, "Reducing Reorder Buffer Complexity Through Selective Operand Caching"
about: >-
  Each bundled program alone on retention-4wide, in three regions of 300K instructions. The paper prints no energy, so
  ours are from Weft's array model, fitted to no saving. A hit rate is of the sources that have been written back and
  have not committed.

specs:
  latches: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}

define:
  ipc: 100 * mean(throughput / throughput[policy=rob-base-1] - 1)
  robEnergy: energy.rob.dynamic + energy.renameBuffers.dynamic
  power: 100 * mean(robEnergy * throughput / (robEnergy * throughput)[policy=rob-base-1] - 1)
  shortLived: 100 * mean(core.perKiloInstruction.values.shortLived / core.perKiloInstruction.values.written)
  hitRate: >-
    100 * mean(core.perKiloInstruction.operands.latched
    / (core.perKiloInstruction.operands.latched + core.perKiloInstruction.operands.late))
  fromRob: >-
    100 * mean(core.perKiloInstruction.operands.buffers / (core.perKiloInstruction.operands.forwarded
    + core.perKiloInstruction.operands.architectural + core.perKiloInstruction.operands.buffers))
  late: mean(core.perKiloInstruction.lateForwards)
  cached: 100 * mean(core.perKiloInstruction.latchWrites / core.perKiloInstruction.values.written)

figures:
  - {what: "Operands from the ROB", in: "§2", paper: 6%,
     where: "policy=rob-base-1", ours: "fromRob"}
  - {what: "Short-lived results", in: "Fig. 4", paper: 87%,
     where: "policy=rob-base-1", ours: "shortLived"}
  - {what: "IPC, plain-8", in: "Fig. 5", paper: -1.6%,
     where: "policy=plain-8", ours: "ipc"}
  - {what: "IPC, selective-2", in: "Fig. 5", paper: -1.6%,
     where: "policy=selective-2", ours: "ipc"}
  - {what: "IPC, selective-4", in: "Fig. 5", paper: -0.9%,
     where: "policy=selective-4", ours: "ipc"}
  - {what: "IPC, selective-8", in: "Fig. 5", paper: -0.4%,
     where: "policy=selective-8", ours: "ipc"}
  - {what: "Hits, plain-8", in: "Fig. 6", paper: 46%,
     where: "policy=plain-8", ours: "hitRate"}
  - {what: "Hits, selective-8", in: "Fig. 6", paper: 73%,
     where: "policy=selective-8", ours: "hitRate"}
  - {what: "ROB energy in a cycle, plain-8", in: "Fig. 7", paper: -12%,
     where: "policy=plain-8", ours: "power"}
  - {what: "ROB energy in a cycle, selective-2", in: "Fig. 7", paper: -16%,
     where: "policy=selective-2", ours: "power"}

claims:
  - id: most-are-short-lived
    says: Most results are short-lived, and under 15% of operands come from written values that have not committed.
    where: policy=rob-base-1
    holdsIf:
      - shortLived > 50
      - fromRob < 15
  - id: filtering-helps
    says: With equal latches, selective caching hits more, forwards late less and is faster. Its writes fall by the short-lived share.
    holdsIf:
      - hitRate[policy=selective-8] > hitRate[policy=plain-8]
      - late[policy=selective-8] < late[policy=plain-8]
      - ipc[policy=selective-8] > ipc[policy=plain-8]
      - abs(cached + shortLived - 100)[policy=selective-8] < 2
  - id: two-match-eight
    says: Two selective latches are within a point of eight plain ones in IPC, and use less energy.
    holdsIf:
      - ipc[policy=selective-2] > ipc[policy=plain-8] - 1
      - power[policy=selective-2] < power[policy=plain-8]
  - id: more-latches-approach-the-baseline
    says: IPC rises from 2 to 4 to 8 latches, and passes that of a two-cycle ROB.
    holdsIf:
      - ipc[policy=selective-4] > ipc[policy=selective-2]
      - ipc[policy=selective-8] > ipc[policy=selective-4]
      - ipc[policy=selective-8] > ipc[policy=rob-base-2]

tables:
  - title: The latches, against rob-base-1
    where: policy!=rob-base-1|rob-base-2
    over: [policy]
    columns:
      IPC %: ipc
      Hits %: hitRate
      Results cached %: cached
      ROB energy in a cycle %: power
      For an instruction %: 100 * mean(robEnergy / robEnergy[policy=rob-base-1] - 1)
