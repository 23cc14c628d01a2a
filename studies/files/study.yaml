title: All register files on one machine
paper: Weft's own comparison of the organisations of 013, 015, 016, 017 and 018
about: >-
  sonicboom with two read stages, and 96 rename registers of each class for one thread and 160 for four. Each design keeps
  its paper's parameters and pipeline stages; CRAM also has only its two ALUs. The copies of results that regcache keeps in
  the ROB, and a ring's smaller queues, show only in the whole core's area and energy. The four-thread mixes are the first of each class.

specs:
  1-thread: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  4-threads: &quick2
    mixes: [MIX.4.3]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}

define:
  ipc: 100 * mean(throughput / throughput[policy=monolithic])
  fileArea: 100 * mean(area.intRegisters / area.intRegisters[policy=monolithic])
  fileEnergy: 100 * mean(energy.intRegisters / energy.intRegisters[policy=monolithic])
  delay: 100 * mean(accessTime / accessTime[policy=monolithic])

figures:
  - {what: "IPC of ringboom, one thread", in: "018, Table 2", paper: 82%,
     where: "spec=1-thread, policy=ringboom", ours: "ipc"}

claims:
  - id: little-ipc-for-much-area
    says: With one thread, each proposed design keeps 85% of the IPC in at most two thirds of the integer file's area.
    where: spec=1-thread, policy=norcs|bais|mstage|banked-speculative|ringscalar|ringboom
    holdsIf:
      - min(ipc over policy) > 85
      - max(fileArea over policy) < 67
  - id: and-with-four-threads
    says: So does each with four.
    where: spec=4-threads, policy=norcs|bais|mstage|banked-speculative|ringscalar|ringboom
    holdsIf:
      - min(ipc over policy) > 85
      - max(fileArea over policy) < 67

tables:
  - title: Relative to a fully ported file
    over: [spec, policy]
    columns:
      IPC %: ipc
      Integer file's area %: fileArea
      Its energy %: fileEnergy
      Its read time %: delay
      Core's area %: 100 * mean(area / area[policy=monolithic])
      Core's energy %: 100 * mean(energyPerInstruction / energyPerInstruction[policy=monolithic])
