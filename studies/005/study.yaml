title: The low-power datapath
paper: Kucuk's dissertation on a low-power issue queue, reorder buffer and rename table (Binghamton University, 2004)
about: >-
  Each bundled program alone, or ten of them for the circuits that change no cycle, in three regions of 300K
  instructions. Only the comparators' energies are printed in the dissertation. Every other one is from Weft's array model,
  fitted to no saving, so agreement or its lack says as much about that model. Power is dynamic energy in a cycle, as
  there; the tables also give energy for an instruction, which a slower run does not flatter. A name such as fifo-8-2
  gives latches and read ports. The ROB's figures include its result fields and latches. Our 64 rename buffers are 32
  for each class, where the dissertation's are one pool.

specs:
  rob: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  buffers: *quick
  iq: *quick
  segments: *quick
  rat: *quick

define:
  ipc: 100 * mean(throughput / throughput[policy=rob-base-1] - 1)
  overBase2: 100 * mean(throughput / throughput[policy=rob-base-2] - 1)
  robEnergy: energy.rob.dynamic + energy.renameBuffers.dynamic
  robPower: 100 * mean(robEnergy * throughput / (robEnergy * throughput)[policy=rob-base-1] - 1)
  robPerInstruction: 100 * mean(robEnergy / robEnergy[policy=rob-base-1] - 1)
  operands: >-
    core.perKiloInstruction.operands.forwarded + core.perKiloInstruction.operands.architectural
    + core.perKiloInstruction.operands.buffers
  iqEnergy: energy.iq.dynamic + energy.iqComparators.dynamic
  iqPower: 100 * mean(iqEnergy / iqEnergy[policy=base] - 1)
  equal8: core.perKiloInstruction.compares.equalLowBits.8
  equal6: equal8 + core.perKiloInstruction.compares.equalLowBits.6
  equal4: equal6 + core.perKiloInstruction.compares.equalLowBits.4
  equal2: equal4 + core.perKiloInstruction.compares.equalLowBits.2
  compares: equal2 + core.perKiloInstruction.compares.equalLowBits.0
  ratPower: 100 * mean(energy.rename.dynamic / energy.rename.dynamic[policy=base] - 1)
  inGroup: 100 * mean(core.perKiloInstruction.sourcesInGroup / core.perKiloInstruction.sourceLookUps)
  mapHits: 100 * mean(core.perKiloInstruction.mapLatchHits.int / core.perKiloInstruction.mapProbes.int)

figures:
  - {what: "Operands from forwarding", in: "Fig. 6-1", paper: over 60%,
     where: "spec=rob, policy=rob-base-1", ours: "100 * mean(core.perKiloInstruction.operands.forwarded / operands)"}
  - {what: "Operands from the architectural file", in: "Fig. 6-1", paper: 32%,
     where: "spec=rob, policy=rob-base-1", ours: "100 * mean(core.perKiloInstruction.operands.architectural / operands)"}
  - {what: "Operands from the ROB", in: "Fig. 6-1", paper: 5.9%,
     where: "spec=rob, policy=rob-base-1", ours: "100 * mean(core.perKiloInstruction.operands.buffers / operands)"}
  - {what: "IPC, rob-base-2", in: "Table 6-2", paper: -3.5%,
     where: "spec=rob, policy=rob-base-2", ours: "ipc"}
  - {what: "IPC, rob-no-read-ports", in: "Fig. 6-9", paper: -9.6%,
     where: "spec=rob, policy=rob-no-read-ports", ours: "ipc"}
  - {what: "IPC, fifo-8-1", in: "§6.6.1.1", paper: -4.1%,
     where: "spec=rob, policy=fifo-8-1", ours: "ipc"}
  - {what: "IPC, fifo-8-16", in: "§6.6.1.1", paper: -3%,
     where: "spec=rob, policy=fifo-8-16", ours: "ipc"}
  - {what: "IPC, fifo-16-16", in: "§6.6.1.1", paper: -1.9%,
     where: "spec=rob, policy=fifo-16-16", ours: "ipc"}
  - {what: "IPC, lru-16-16", in: "§6.6.1.1", paper: -0.4%,
     where: "spec=rob, policy=lru-16-16", ours: "ipc"}
  - {what: "IPC, random-8-16", in: "Table 6-2", paper: -4.5%,
     where: "spec=rob, policy=random-8-16", ours: "ipc"}
  - {what: "IPC, rob-distributed-inorder-fu", in: "§6.4", paper: -20%,
     where: "spec=rob, policy=rob-distributed-inorder-fu", ours: "ipc"}
  - {what: "IPC over rob-base-2, distributed 8_4_4_4_16", in: "Figs. 6-12, 6-13", paper: -4.4%,
     where: "spec=rob, policy=small", ours: "overBase2"}
  - {what: "IPC over rob-base-2, distributed 12_6_4_6_20", in: "Figs. 6-12, 6-13", paper: -1.75%,
     where: "spec=rob, policy=rob-distributed", ours: "overBase2"}
  - {what: "IPC over rob-base-2, the same with latches", in: "Figs. 6-12, 6-13", paper: -1.1%,
     where: "spec=rob, policy=rob-distributed-rl", ours: "overBase2"}
  - {what: "IPC when a squash empties the latches", in: "Fig. 6-10", paper: -1.5%,
     where: "spec=rob", ours: "gain(throughput, lru-flush-all, lru-8-16)"}
  - {what: "Commits that forward late, fifo-8-2", in: "§6.1.4", paper: under 4%,
     where: "spec=rob, policy=fifo-8-2", ours: "mean(core.perKiloInstruction.lateForwards) / 10"}
  - {what: "Entries in use, each ALU's component", in: "Table 6-3", paper: "4.59",
     where: "spec=rob, policy=unlimited", ours: "mean(core.occupancy.components.alu) / 4"}
  - {what: "The same, the loads'", in: "Table 6-3", paper: "8.54",
     where: "spec=rob, policy=unlimited", ours: "mean(core.occupancy.components.load)"}
  - {what: "ROB power, rob-no-read-ports", in: "Fig. 6-11", paper: -30%,
     where: "spec=rob, policy=rob-no-read-ports", ours: "robPower"}
  - {what: "ROB power, fifo-8-2", in: "Fig. 6-11", paper: -23.4%,
     where: "spec=rob, policy=fifo-8-2", ours: "robPower"}
  - {what: "ROB power, rob-distributed", in: "Fig. 6-16", paper: -51%,
     where: "spec=rob, policy=rob-distributed", ours: "robPower"}
  - {what: "ROB power, rob-distributed-rl", in: "Fig. 6-16", paper: -47%,
     where: "spec=rob, policy=rob-distributed-rl", ours: "robPower"}
  - {what: "Power with rename buffers, fifo-8-2", in: "Fig. 6-17", paper: -20%,
     where: "spec=buffers, policy=fifo-8-2", ours: "robPower"}
  - {what: "Power with rename buffers, rob-distributed", in: "Fig. 6-17", paper: -42%,
     where: "spec=buffers, policy=rob-distributed", ours: "robPower"}
  - {what: "Comparisons equal in the low 2 bits", in: "Table 5-1", paper: 26.2%,
     where: "spec=iq, policy=base, registers.read=read-at-dispatch", ours: "100 * mean(equal2 / compares)"}
  - {what: "Comparisons equal in the low 4 bits", in: "Table 5-1", paper: 8.2%,
     where: "spec=iq, policy=base, registers.read=read-at-dispatch", ours: "100 * mean(equal4 / compares)"}
  - {what: "Comparisons equal in the low 6 bits", in: "Table 5-1", paper: 4.1%,
     where: "spec=iq, policy=base, registers.read=read-at-dispatch", ours: "100 * mean(equal6 / compares)"}
  - {what: "Comparisons equal in the low 8 bits", in: "Table 5-1", paper: 3.6%,
     where: "spec=iq, policy=base, registers.read=read-at-dispatch", ours: "100 * mean(equal8 / compares)"}
  - {what: "Zero bytes in literals", in: "Fig. 5-5", paper: 59%,
     where: "spec=iq, policy=zeros, registers.read=read-at-dispatch", ours: "100 * mean(core.perKiloInstruction.zeroBytes.literals / core.perKiloInstruction.bytes.literals)"}
  - {what: "Zero bytes in register reads", in: "Fig. 5-5", paper: 47%,
     where: "spec=iq, policy=zeros, registers.read=read-at-dispatch", ours: "100 * mean(core.perKiloInstruction.zeroBytes.reads / core.perKiloInstruction.bytes.reads)"}
  - {what: "Zero bytes in issued operands", in: "Fig. 5-5", paper: 49%,
     where: "spec=iq, policy=zeros, registers.read=read-at-dispatch", ours: "100 * mean(core.perKiloInstruction.zeroBytes.issuedOperands / core.perKiloInstruction.bytes.issuedOperands)"}
  - {what: "Zero bytes in results", in: "Fig. 5-5", paper: 40%,
     where: "spec=iq, policy=zeros, registers.read=read-at-dispatch", ours: "100 * mean(core.perKiloInstruction.zeroBytes.results / core.perKiloInstruction.bytes.results)"}
  - {what: "The comparators' own energy", in: "§5.6", paper: -77%,
     where: "spec=iq, registers.read=read-at-dispatch", ours: "gain(energy.iqComparators.dynamic, match, base)"}
  - {what: "Issue queue, read-at-dispatch: segments", in: "Fig. 5-9", paper: -30%,
     where: "spec=iq, policy=segments, registers.read=read-at-dispatch", ours: "iqPower"}
  - {what: "Issue queue, read-at-dispatch: zero bytes", in: "Fig. 5-9", paper: -28%,
     where: "spec=iq, policy=zeros, registers.read=read-at-dispatch", ours: "iqPower"}
  - {what: "Issue queue, read-at-dispatch: comparators", in: "Fig. 5-9", paper: -9%,
     where: "spec=iq, policy=match, registers.read=read-at-dispatch", ours: "iqPower"}
  - {what: "Issue queue, read-at-dispatch: all three", in: "Fig. 5-9", paper: -56%,
     where: "spec=iq, policy=all, registers.read=read-at-dispatch", ours: "iqPower"}
  - {what: "Issue queue, read-at-issue: segments", in: "Fig. 5-10", paper: -36%,
     where: "spec=iq, policy=segments, registers.read=read-at-issue", ours: "iqPower"}
  - {what: "Issue queue, read-at-issue: zero bytes", in: "Fig. 5-10", paper: -12%,
     where: "spec=iq, policy=zeros, registers.read=read-at-issue", ours: "iqPower"}
  - {what: "Issue queue, read-at-issue: comparators", in: "Fig. 5-10", paper: -16%,
     where: "spec=iq, policy=match, registers.read=read-at-issue", ours: "iqPower"}
  - {what: "Issue queue, read-at-issue: all three", in: "Fig. 5-10", paper: -59%,
     where: "spec=iq, policy=all, registers.read=read-at-issue", ours: "iqPower"}
  - {what: "Sources from the same group, 4-wide", in: "Fig. 7-2", paper: 31%,
     where: "spec=rat, policy=rat-gdbr", ours: "inGroup"}
  - {what: "The same, 6-wide", in: "Fig. 7-2", paper: 41%,
     where: "spec=rat, policy=six-wide", ours: "inGroup"}
  - {what: "Integer hits in 4 latches", in: "Fig. 7-5", paper: 44%,
     where: "spec=rat, policy=latches-4", ours: "mapHits"}
  - {what: "The same in 8", in: "Fig. 7-5", paper: 53%,
     where: "spec=rat, policy=latches-8", ours: "mapHits"}
  - {what: "Rename table, rat-gdbr", in: "Fig. 7-6", paper: -11%,
     where: "spec=rat, policy=rat-gdbr", ours: "ratPower"}
  - {what: "Rename table, latches-4", in: "Fig. 7-6", paper: -15%,
     where: "spec=rat, policy=latches-4", ours: "ratPower"}
  - {what: "Rename table, latches-8", in: "Fig. 7-6", paper: -19%,
     where: "spec=rat, policy=latches-8", ours: "ratPower"}
  - {what: "Rename table, both", in: "Fig. 7-6", paper: -30%,
     where: "spec=rat, policy=both", ours: "ratPower"}

claims:
  - id: circuits-change-no-cycle
    says: The options of the issue queue and the rename table leave every program's IPC as it is.
    holdsIf:
      - max(max(abs(gain(throughput, all, base))) over registers.read)[spec=iq] <= 0
      - max(abs(gain(throughput, both, base)))[spec=rat] <= 0
  - id: mismatches-dominate
    says: Full matches are rare (under 20%), so dissipating on a match saves energy.
    where: spec=iq, registers.read=read-at-dispatch
    holdsIf:
      - mean(equal8 / compares)[policy=base] < 0.2
      - iqPower[policy=match] < 0
  - id: read-point-shifts-the-savings
    says: Zero bytes save more when operands are read at dispatch, the comparator more when at issue, and a middling segment is best.
    holdsIf:
      - iqPower[spec=iq, policy=zeros, registers.read=read-at-dispatch] < iqPower[spec=iq, policy=zeros, registers.read=read-at-issue]
      - iqPower[spec=iq, policy=match, registers.read=read-at-issue] < iqPower[spec=iq, policy=match, registers.read=read-at-dispatch]
      - argmax(0 - gain(energy.iq.dynamic, iq-bitline-segmentation, icount) over iq-bitline-segmentation.rows)[spec=segments] > 2
      - argmax(0 - gain(energy.iq.dynamic, iq-bitline-segmentation, icount) over iq-bitline-segmentation.rows)[spec=segments] < 32
  - id: rob-supplies-few
    says: The ROB supplies under half as many operands as forwarding, or as the architectural file.
    where: spec=rob, policy=rob-base-1
    holdsIf:
      - mean(core.perKiloInstruction.operands.buffers) < 0.5 * mean(core.perKiloInstruction.operands.forwarded)
      - mean(core.perKiloInstruction.operands.buffers) < 0.5 * mean(core.perKiloInstruction.operands.architectural)
  - id: ipc-order
    says: IPC orders as the baseline, LRU, FIFO, random, no ports, partial bypass.
    where: spec=rob
    holdsIf:
      - ipc[policy=lru-8-16] <= 0
      - ipc[policy=lru-8-16] >= ipc[policy=fifo-8-16]
      - ipc[policy=fifo-8-16] >= ipc[policy=random-8-16]
      - ipc[policy=random-8-16] > ipc[policy=rob-no-read-ports]
      - ipc[policy=rob-no-read-ports] > ipc[policy=rob-base-partial-bypass]
  - id: latches-not-ports
    says: More latches help, ports beyond two gain under a point, flushing all is no faster, and 16 LRU latches beat a two-cycle ROB.
    where: spec=rob
    holdsIf:
      - ipc[policy=fifo-16-16] > ipc[policy=fifo-8-16]
      - ipc[policy=fifo-8-16] < ipc[policy=fifo-8-2] + 1
      - ipc[policy=lru-flush-all] <= ipc[policy=lru-8-16]
      - ipc[policy=lru-16-16] > ipc[policy=rob-base-2]
  - id: power-order
    says: ROB power orders as distributed, distributed with latches, no ports, latches, the baseline; and rename buffers save less.
    holdsIf:
      - robPower[spec=rob, policy=rob-distributed] < robPower[spec=rob, policy=rob-distributed-rl]
      - robPower[spec=rob, policy=rob-distributed-rl] < robPower[spec=rob, policy=rob-no-read-ports]
      - robPower[spec=rob, policy=rob-no-read-ports] < robPower[spec=rob, policy=fifo-8-2]
      - robPower[spec=rob, policy=fifo-8-2] < 0
      - robPower[spec=buffers, policy=rob-distributed] > robPower[spec=rob, policy=rob-distributed]
  - id: components
    says: Larger components stall dispatch less, the loads' is the fullest, and units in order lose most.
    where: spec=rob
    holdsIf:
      - mean(thread.cycleShare.componentFull[thread=0])[policy=rob-distributed] < mean(thread.cycleShare.componentFull[thread=0])[policy=small]
      - mean(core.occupancy.components.load)[policy=unlimited] > mean(core.occupancy.components.alu)[policy=unlimited] / 4
      - ipc[policy=rob-distributed-inorder-fu] < min(ipc over policy)[policy=small|rob-distributed|rob-distributed-rl|rl-distributed]
  - id: rename-table
    says: A wider group supplies more of its own sources; latch hits level off, and 16 latches use more energy than 8.
    where: spec=rat
    holdsIf:
      - inGroup[policy=six-wide] > inGroup[policy=rat-gdbr]
      - mapHits[policy=latches-16] - mapHits[policy=latches-8] < mapHits[policy=latches-8] - mapHits[policy=latches-4]
      - ratPower[policy=latches-16] > ratPower[policy=latches-8]

tables:
  - title: The reorder buffers, against rob-base-1
    where: spec=rob
    over: [policy]
    columns:
      IPC %: ipc
      ROB energy in a cycle %: robPower
      For an instruction %: robPerInstruction
      Area, mm²: mean(area.rob + area.renameBuffers)
      Late forwards in 1,000 instructions: mean(core.perKiloInstruction.lateForwards)
  - title: The issue queue
    where: spec=iq
    over: [registers.read, policy]
    columns:
      pJ for an instruction: mean(iqEnergy)
      pJ in a cycle: mean(iqEnergy * throughput)
      Area, mm²: mean(area.iq + area.iqComparators)
