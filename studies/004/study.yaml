title: The design space of register renaming
paper: Sima, "The Design Space of Register Renaming Techniques"
about: >-
  The paper is a survey and simulates nothing, so this tests its rules and statements. The sizes are swept on
  swb-4wide with a queue of 20, a load/store queue of 16 and 12 units, for which its equations give 48 buffers and
  48 ROB entries. Each processor's preset is its window and renaming on our default caches and units.

specs:
  scope: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  buffers: *quick
  rob: *quick
  rate: *quick
  schemes: *quick
  processors: *quick

define:
  ipc: mean(throughput)
  refused: mean(core.perKiloInstruction.refused.intRegisters + core.perKiloInstruction.refused.fpRegisters)

figures:
  - {what: "R12000's IPC over the R10000's, whose ROB is called too small", in: Table 1, paper: above 0%,
     where: spec=processors, ours: "gain(throughput, r12000, r10000)"}
  - {what: Buffers from which more change nothing, in: Eq. 2 and 4, paper: 48 to 96,
     where: "spec=buffers, policy=merged-file", ours: argmax(ipc over registers.eachRename)}

claims:
  - id: more-renaming-is-faster
    says: Full renaming is faster than partial renaming, and that than none.
    where: spec=scope
    holdsIf:
      - gain(throughput, full, int-only) > 0
      - gain(throughput, full, fp-only) > 0
      - gain(throughput, int-only, none) > 0
      - gain(throughput, fp-only, none) > 0
  - id: equation-2
    says: A sixth fewer buffers than equation 2 gives cost under 5%, and twice as many gain under 5%.
    where: spec=buffers, policy=merged-file
    holdsIf:
      - ipc[registers.eachRename=40] > 0.95 * ipc[registers.eachRename=48]
      - ipc[registers.eachRename=96] < 1.05 * ipc[registers.eachRename=48]
  - id: equation-3
    says: The same holds for ROB entries and equation 3.
    where: spec=rob
    holdsIf:
      - ipc[rob.entries=40] > 0.95 * ipc[rob.entries=48]
      - ipc[rob.entries=96] < 1.05 * ipc[rob.entries=48]
  - id: rob-bounds-buffers
    says: With as many buffers as ROB entries, renaming never stalls and more change nothing.
    where: spec=buffers, policy=merged-file
    holdsIf:
      - refused[registers.eachRename=96] <= 0
      - max(abs(throughput[registers.eachRename=128] - throughput[registers.eachRename=96])) <= 0
  - id: rate-caps-ipc
    says: A rename rate below the width caps IPC, and one above it gains nothing.
    where: spec=rate
    holdsIf:
      - max(throughput)[rename.rate=1] <= 1.001
      - max(throughput)[rename.rate=2] <= 2.001
      - ipc[rename.rate=8] <= ipc[rename.rate=4]
  - id: larger-rob-helps
    says: The R12000 is at least as fast as the R10000.
    where: spec=processors
    holdsIf:
      - gain(throughput, r12000, r10000) >= 0
  - id: shelving-is-slower
    says: Results in the issue queue are no faster than results in the ROB.
    where: spec=schemes, rename.mapping=map-table, registers.read=read-at-issue
    holdsIf:
      - gain(throughput, shelving-buffer-renaming, rob-renaming) <= 0
  - id: storage-changes-no-cycle
    says: A merged file and a rename register file with as many spare registers take the same cycles (our corollary).
    where: spec=buffers
    holdsIf:
      - max(max(abs(gain(throughput, rename-register-file, merged-file))) over registers.eachRename) <= 0

tables:
  - title: IPC against the rename registers of each class
    where: spec=buffers, policy=merged-file
    over: [registers.eachRename]
    columns:
      Integer programs: ipc[class=INT]
      Floating-point programs: ipc[class=FP]
  - title: The schemes, on five programs
    where: spec=schemes
    over: [policy, rename.mapping, registers.read]
    columns:
      IPC: ipc
      pJ an instruction: mean(energyPerInstruction)
      Area, mm²: mean(area)
  - title: The processors' windows
    where: spec=processors
    over: [policy]
    columns:
      Integer IPC: ipc[class=INT]
      Floating-point IPC: ipc[class=FP]
  - title: Scope
    where: spec=scope
    over: [policy]
    columns:
      Integer IPC: ipc[class=INT]
      Floating-point IPC: ipc[class=FP]
