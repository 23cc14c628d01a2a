title: Banked register files and RingScalar
paper: Tseng, "Banked Microarchitectures for Complexity-Effective Superscalar Microprocessors"
about: >-
  The 13 integer programs alone on banked-4wide, in three regions of 300K instructions. A name such as 8B2R2WYY gives
  banks, read ports, write ports, bypass skip and read sharing. The SMT experiment has the thesis's 8-issue core with
  512 registers, on the compute-bound programs and their first mixes. Weft does not wake a load's consumers speculatively,
  and a memory unit takes loads and stores alike, so all designs can issue twice the thesis's loads.

specs:
  banks: &quick
    mixes: [INT.compress, INT.game]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  ring: *quick
  smt: &quick2
    mixes: [INT.compress, ILP.2.1, ILP.4.2]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}

define:
  ipc: 100 * mean(throughput / throughput[policy=monolithic])
  fileArea: 100 * mean(area.intRegisters / area.intRegisters[policy=monolithic])
  operands: core.perKiloInstruction.bankReads.int + core.perKiloInstruction.bypassedReads + core.perKiloInstruction.sharedReads
  skipped: 100 * mean(core.perKiloInstruction.bypassedReads / operands)
  shared: 100 * mean(core.perKiloInstruction.sharedReads / operands)
  twoWaiting: >-
    100 * mean(core.perKiloInstruction.waitingFor.2
    / (core.perKiloInstruction.waitingFor.0 + core.perKiloInstruction.waitingFor.1 + core.perKiloInstruction.waitingFor.2))
  conflicts: 100 * mean(core.cycleShare.conflict)
  byModel: 100 * mean(core.cycleShare.conflictByModel)

figures:
  - {what: "IPC, 8B2R4WYY", in: "Table 4.4", paper: 93.9%,
     where: "spec=banks, policy=8B2R4WYY", ours: "ipc"}
  - {what: "IPC, 8B2R2WYY", in: "Table 4.4", paper: 93.5%,
     where: "spec=banks, policy=8B2R2WYY", ours: "ipc"}
  - {what: "IPC, 4B2R2WYY", in: "Table 4.4", paper: 85.5%,
     where: "spec=banks, policy=4B2R2WYY", ours: "ipc"}
  - {what: "IPC, 8B2R1WYY", in: "Table 4.4", paper: 85.4%,
     where: "spec=banks, policy=8B2R1WYY", ours: "ipc"}
  - {what: "IPC, 8B2R2WNY", in: "Table 4.4", paper: 88.9%,
     where: "spec=banks, policy=8B2R2WNY", ours: "ipc"}
  - {what: "IPC, 8B2R2WYN", in: "Table 4.4", paper: 80.5%,
     where: "spec=banks, policy=8B2R2WYN", ours: "ipc"}
  - {what: "IPC, 8B2R2WNN", in: "Table 4.4", paper: 73.3%,
     where: "spec=banks, policy=8B2R2WNN", ours: "ipc"}
  - {what: "IPC, issue-aware", in: "§4.5.1", paper: over 99%,
     where: "spec=banks, policy=issue-aware", ours: "ipc"}
  - {what: "Area, 8B2R2W", in: "Table 4.1", paper: 37.1%,
     where: "spec=banks, policy=8B2R2WYY", ours: "fileArea"}
  - {what: "Area, 4B2R2W", in: "Table 4.1", paper: 29.0%,
     where: "spec=banks, policy=4B2R2WYY", ours: "fileArea"}
  - {what: "Area, 8B2R1W", in: "Table 4.1", paper: 32.0%,
     where: "spec=banks, policy=8B2R1WYY", ours: "fileArea"}
  - {what: "Delay, 8B2R2W", in: "Table 4.2", paper: -25.2%,
     where: "spec=banks", ours: "gain(accessTime, 8B2R2WYY, monolithic)"}
  - {what: "Energy, 8B2R2W", in: "§4.6", paper: -40%,
     where: "spec=banks", ours: "gain(energy.intRegisters.dynamic, 8B2R2WYY, monolithic)"}
  - {what: "Banks on the in-order core", in: "Fig. 4-11", paper: 0 to -8%,
     where: "spec=banks", ours: "gain(throughput, in-order-banked, in-order)"}
  - {what: "4-wide over 1-wide, in order", in: "Fig. 2-1", paper: +40%,
     where: "spec=banks", ours: "gain(throughput, in-order, scalar)"}
  - {what: "Out of order over in order", in: "Fig. 2-1", paper: +40%,
     where: "spec=banks", ours: "gain(throughput, monolithic, in-order)"}
  - {what: "IPC, 16B2R2WYY, 1 thread", in: "Fig. 4-10", paper: 95%,
     where: "spec=smt, policy=16B2R2WYY, threads=1", ours: "ipc"}
  - {what: "IPC, 16B2R2WYY, 2 threads", in: "Fig. 4-10", paper: 92%,
     where: "spec=smt, policy=16B2R2WYY, threads=2", ours: "ipc"}
  - {what: "IPC, 16B2R2WYY, 4 threads", in: "Fig. 4-10", paper: 88%,
     where: "spec=smt, policy=16B2R2WYY, threads=4", ours: "ipc"}
  - {what: "IPC, 16B4R2WYY, 1 thread", in: "Fig. 4-10", paper: 98%,
     where: "spec=smt, policy=16B4R2WYY, threads=1", ours: "ipc"}
  - {what: "IPC, 16B4R2WYY, 2 threads", in: "Fig. 4-10", paper: 98%,
     where: "spec=smt, policy=16B4R2WYY, threads=2", ours: "ipc"}
  - {what: "IPC, 16B4R2WYY, 4 threads", in: "Fig. 4-10", paper: 98%,
     where: "spec=smt, policy=16B4R2WYY, threads=4", ours: "ipc"}
  - {what: "IPC, RS64-256R4", in: "Table 5.1", paper: 89.7%,
     where: "spec=ring, policy=RS64-256R4", ours: "ipc"}
  - {what: "File area, RS64-256R4", in: "Table 5.1", paper: 80.8%,
     where: "spec=ring, policy=RS64-256R4", ours: "fileArea"}
  - {what: "IPC, RS48-128R8", in: "Table 5.1", paper: 87.6%,
     where: "spec=ring, policy=RS48-128R8", ours: "ipc"}
  - {what: "File area, RS48-128R8", in: "Table 5.1", paper: 87.6%,
     where: "spec=ring, policy=RS48-128R8", ours: "fileArea"}
  - {what: "IPC, RS48-128R4", in: "Table 5.1", paper: 86.7%,
     where: "spec=ring, policy=RS48-128R4", ours: "ipc"}
  - {what: "File area, RS48-128R4", in: "Table 5.1", paper: 40.4%,
     where: "spec=ring, policy=RS48-128R4", ours: "fileArea"}
  - {what: "IPC, RS48-128R2", in: "Table 5.1", paper: 84.2%,
     where: "spec=ring, policy=RS48-128R2", ours: "ipc"}
  - {what: "File area, RS48-128R2", in: "Table 5.1", paper: 31.4%,
     where: "spec=ring, policy=RS48-128R2", ours: "fileArea"}
  - {what: "Instructions that wait for two", in: "Fig. 5-6", paper: 11.8%,
     where: "spec=ring, policy=RS48-128R4", ours: "twoWaiting"}
  - {what: "A two-waiting queue", in: "§5.3.4", paper: +3%,
     where: "spec=ring", ours: "gain(throughput, two-waiting, RS48-128R4)"}
  - {what: "Reads skipped, banked", in: "Fig. 5-12", paper: 36%,
     where: "spec=banks, policy=8B2R2WYY", ours: "skipped"}
  - {what: "Reads skipped, ring", in: "Fig. 5-12", paper: 23%,
     where: "spec=ring, policy=RS48-128R4", ours: "skipped"}
  - {what: "Reads shared, banked", in: "Fig. 5-13", paper: 12%,
     where: "spec=banks, policy=8B2R2WYY", ours: "shared"}
  - {what: "Reads shared, ring", in: "Fig. 5-13", paper: 2%,
     where: "spec=ring, policy=RS48-128R4", ours: "shared"}

claims:
  - id: sharing-matters-more
    says: IPC orders as YY, NY, YN, NN, so sharing matters more than skipping.
    where: spec=banks
    holdsIf:
      - ipc[policy=8B2R2WYY] > ipc[policy=8B2R2WNY]
      - ipc[policy=8B2R2WNY] > ipc[policy=8B2R2WYN]
      - ipc[policy=8B2R2WYN] > ipc[policy=8B2R2WNN]
  - id: two-write-ports-suffice
    says: A second write port gains over two points, two more under one, and four banks lose over two to eight.
    where: spec=banks
    holdsIf:
      - ipc[policy=8B2R2WYY] > ipc[policy=8B2R1WYY] + 2
      - ipc[policy=8B2R4WYY] < ipc[policy=8B2R2WYY] + 1
      - ipc[policy=8B2R2WYY] > ipc[policy=4B2R2WYY] + 2
  - id: threads-need-four-ports
    says: With two read ports the loss grows with the threads; with four it stays under 5%.
    where: spec=smt
    holdsIf:
      - ipc[policy=16B2R2WYY, threads=2] < ipc[policy=16B2R2WYY, threads=1]
      - ipc[policy=16B2R2WYY, threads=4] < ipc[policy=16B2R2WYY, threads=2]
      - min(ipc over threads)[policy=16B4R2WYY] > 95
  - id: the-model-lies-between
    says: Read conflicts are above the formula's without sharing, and below it with sharing.
    where: spec=banks
    holdsIf:
      - conflicts[policy=8B2R2WYN] > byModel[policy=8B2R2WYN]
      - conflicts[policy=8B2R2WYY] < byModel[policy=8B2R2WYY]
  - id: free-lists-are-alike
    says: FIFO, LIFO and random free lists are within two points of each other.
    where: spec=banks
    holdsIf:
      - abs(ipc[policy=fifo] - ipc[policy=8B2R2WYY]) < 2
      - abs(ipc[policy=random] - ipc[policy=8B2R2WYY]) < 2
  - id: the-rings-loss
    says: RingScalar loses 5 to 20%, four read ports are within two points of eight, and both savings of reads are smaller than in the banked file.
    holdsIf:
      - ipc[spec=ring, policy=RS48-128R4] > 80
      - ipc[spec=ring, policy=RS48-128R4] < 95
      - ipc[spec=ring, policy=RS48-128R4] > ipc[spec=ring, policy=RS48-128R8] - 2
      - skipped[spec=ring, policy=RS48-128R4] < skipped[spec=banks, policy=8B2R2WYY]
      - shared[spec=ring, policy=RS48-128R4] < shared[spec=banks, policy=8B2R2WYY]
  - id: few-wait-for-two
    says: Over 80% of instructions dispatch with at most one source outstanding.
    where: spec=ring, policy=RS48-128R4
    holdsIf:
      - twoWaiting < 20

tables:
  - title: The banked file, with read conflicts as a share of cycles
    where: spec=banks, policy!=monolithic|in-order|scalar|issue-aware
    over: [policy]
    columns:
      IPC %: ipc
      Conflicts %: conflicts
      By the formula %: byModel
      File's area %: fileArea
  - title: Threads
    where: spec=smt
    over: [threads, policy]
    columns:
      IPC: mean(throughput)
      Relative %: ipc
