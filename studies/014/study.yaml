title: The virtual context architecture
paper: "Oehmke, \"Virtualizing Register Context\""
about: >-
  vca-4wide, in regions of 300K instructions. Like the dissertation, the one-thread runs keep the programs with a call in 500
  instructions, which here are only derive, game and tree; the mixes are the first two MIX and ILP ones that hold one of them.
  Its baseline has one file for both classes. Ours has two, so each is given all the rename registers, which can only favour it.
  Time and accesses are for the same work, and against the baseline with 256 registers unless a figure says otherwise.

specs:
  p256: &quick
    mixes: [INT.derive]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  p192: *quick
  p128: *quick
  p64: *quick
  options: *quick
  loops: &quick2
    mixes: [FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  2-threads: &quick3
    mixes: [ILP.2.3]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  4-threads: &quick4
    mixes: [ILP.4.1]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}

define:
  time: 100 * mean(throughput[policy=full] / throughput - 1)
  accesses: core.perKiloInstruction.l1d.accesses
  traffic: 100 * mean(accesses / accesses[policy=full] - 1)
  spills: mean(core.perKiloInstruction.spills)
  fills: mean(core.perKiloInstruction.fills)
  option: 100 * mean(throughput[policy=plain] / throughput - 1)
  optionTraffic: 100 * mean(accesses / accesses[policy=plain] - 1)
  lead: gain(1 / throughput, vca1, equal)
  gap: gain(1 / throughput, vca1, ideal)
  speedup: 100 * mean(threads * hmeanWeightedIpc - 1)

figures:
  - {what: "Instructions with windows, over those without", in: "Table 4.3", paper: 0.92,
     where: "spec=p256, policy=ideal", ours: "mean(1 - core.perKiloInstruction.elided / 1000)"}
  - {what: "Time with ideal windows", in: "Fig. 6.1", paper: -5%,
     where: "spec=p256, policy=ideal", ours: "time"}
  - {what: "Their data-cache accesses", in: "Fig. 6.2", paper: -20%,
     where: "spec=p256, policy=ideal", ours: "traffic"}
  - {what: "Time of vca1 against a baseline of equal size, 256 registers", in: "Fig. 6.3", paper: -5%,
     where: "spec=p256", ours: "gain(1 / throughput, vca1, equal)"}
  - {what: "Time of vca1 against a baseline of equal size, 192 registers", in: "Fig. 6.3", paper: -6.5%,
     where: "spec=p192", ours: "gain(1 / throughput, vca1, equal)"}
  - {what: "Time of vca1 against a baseline of equal size, 128 registers", in: "Fig. 6.3", paper: -10.5%,
     where: "spec=p128", ours: "gain(1 / throughput, vca1, equal)"}
  - {what: "Time of vca1 over ideal windows, 256 registers", in: "Fig. 6.4", paper: +0.2%,
     where: "spec=p256", ours: "gain(1 / throughput, vca1, ideal)"}
  - {what: "Time of vca2 over ideal windows, 256 registers", in: "Fig. 6.4", paper: +1.1%,
     where: "spec=p256", ours: "gain(1 / throughput, vca2, ideal)"}
  - {what: "Time of vca3 over ideal windows, 256 registers", in: "Fig. 6.4", paper: +2.6%,
     where: "spec=p256", ours: "gain(1 / throughput, vca3, ideal)"}
  - {what: "Time of vca4 over ideal windows, 256 registers", in: "Fig. 6.4", paper: +8%,
     where: "spec=p256", ours: "gain(1 / throughput, vca4, ideal)"}
  - {what: "That of vca1 with 64", in: "§6.3.1", paper: +7%,
     where: "spec=p64", ours: "gain(1 / throughput, vca1, ideal)"}
  - {what: "Data-cache accesses of vca1, 256 registers", in: "Fig. 6.5", paper: -19%,
     where: "spec=p256, policy=vca1", ours: "traffic"}
  - {what: "Data-cache accesses of vca1, 128 registers", in: "Fig. 6.5", paper: -3%,
     where: "spec=p128, policy=vca1", ours: "traffic"}
  - {what: "Data-cache accesses of vca1, 64 registers", in: "Fig. 6.5", paper: +14%,
     where: "spec=p64, policy=vca1", ours: "traffic"}
  - {what: "Its spills in 1,000 instructions, 64 registers", in: "Fig. 6.6", paper: "125",
     where: "spec=p64, policy=vca1", ours: "spills"}
  - {what: "Its fills", in: "Fig. 6.6", paper: "30",
     where: "spec=p64, policy=vca1", ours: "fills"}
  - {what: "Time with conventional windows, 256 registers", in: "Fig. 6.3", paper: +8%,
     where: "spec=p256, policy=conventional", ours: "time"}
  - {what: "Time of overwrite-first over LRU, 64 registers", in: "Table 5.1", paper: +21.2%,
     where: "spec=options, units.memory=2", ours: "gain(1 / throughput, overwrite-first, lru)"}
  - {what: "Time of operations over the transfer queue; the paper averages its machines", in: "Fig. 5.1", paper: +6%,
     where: "spec=options, units.memory=2, policy=operations", ours: "option"}
  - {what: "Time with the three spill optimisations, one port", in: "Fig. 8.6", paper: -6.5%,
     where: "spec=options, units.memory=1, policy=all-three", ours: "option"}
  - {what: "Speed-up of 2 threads over one, baseline with 320", in: "Fig. 7.3", paper: +28.5%,
     where: "spec=2-threads, policy=baseline-320", ours: "speedup"}
  - {what: "Speed-up of 2 threads over one, VCA with 320", in: "Fig. 7.3", paper: +31.5%,
     where: "spec=2-threads, policy=vca-320", ours: "speedup"}
  - {what: "Speed-up of 2 threads over one, VCA with 128", in: "Fig. 7.10", paper: +21%,
     where: "spec=2-threads, policy=vca-128", ours: "speedup"}
  - {what: "Speed-up of 4 threads over one, baseline with 448", in: "Fig. 7.6", paper: +43%,
     where: "spec=4-threads, policy=baseline-448", ours: "speedup"}
  - {what: "Speed-up of 4 threads over one, VCA with 448", in: "Fig. 7.6", paper: +50%,
     where: "spec=4-threads, policy=vca-448", ours: "speedup"}
  - {what: "Speed-up of 4 threads over one, VCA with 192", in: "Fig. 7.10", paper: +47.5%,
     where: "spec=4-threads, policy=vca-192", ours: "speedup"}
  - {what: "Speed-up of 4 threads over one, VCA with 128", in: "Fig. 7.10", paper: +33%,
     where: "spec=4-threads, policy=vca-128", ours: "speedup"}

claims:
  - id: windows-spare-work
    says: Windows cut instructions and data-cache accesses where there are calls, and change nothing where there are none.
    holdsIf:
      - min(core.perKiloInstruction.elided)[spec=p256, policy=ideal] > 0
      - traffic[spec=p256, policy=ideal] < 0
      - abs(time[spec=loops, policy=ideal]) < 0.5
      - abs(traffic[spec=loops, policy=ideal]) < 0.5
  - id: near-ideal
    says: With 256 registers vca1 is within 1% of ideal windows. The gap and the spills grow as the file shrinks, and spills outnumber fills.
    holdsIf:
      - gap[spec=p256] < 1
      - gap[spec=p64] > gap[spec=p256]
      - spills[spec=p64, policy=vca1] > spills[spec=p256, policy=vca1]
      - spills[spec=p64, policy=vca1] > fills[spec=p64, policy=vca1]
  - id: lead-widens
    says: Against a baseline of equal size, VCA's lead widens as the file shrinks.
    holdsIf:
      - lead[spec=p256] < 0
      - lead[spec=p128] < lead[spec=p256]
  - id: four-threads-in-192
    says: Four threads keep 95% of their throughput with 192 registers, fewer than their logical ones.
    where: spec=4-threads
    holdsIf:
      - gain(throughput, vca-192, vca-448) > -5
  - id: threads-transfer-more
    says: With 128 registers, transfers grow with the threads, and four threads need more than one thread's four ways.
    holdsIf:
      - (spills + fills)[spec=4-threads, policy=vca-128] > (spills + fills)[spec=2-threads, policy=vca-128]
      - gain(throughput, four-ways, vca-448)[spec=4-threads] < -1
  - id: traps-are-slower
    says: Conventional windows are slower than VCA at every size, and most so with two windows.
    holdsIf:
      - min(gain(1 / throughput, conventional, vca1) over spec)[spec=p256|p192|p128] > 0
      - time[spec=p128, policy=conventional] > time[spec=p192, policy=conventional]
  - id: overwrite-first-is-worst
    says: Overwrite-first has the most spills, the fewest fills and the worst time, and the other three policies are within 1%.
    where: spec=options, units.memory=2
    holdsIf:
      - spills[policy=overwrite-first] > max(spills over policy)[policy=plain|lru|not-dirty]
      - fills[policy=overwrite-first] < min(fills over policy)[policy=plain|lru|not-dirty]
      - option[policy=overwrite-first] > max(option over policy)[policy=plain|lru|not-dirty]
      - max(abs(option) over policy)[policy=lru|not-dirty] < 1
  - id: queue-beats-operations
    says: The transfer queue beats mixed transfers, which beat operations.
    where: spec=options, units.memory=1
    holdsIf:
      - option[policy=mixed] > 0
      - option[policy=operations] > option[policy=mixed]
  - id: delay-queue-saves-most
    says: The delay queue removes the most accesses, and saves more time with one port. Deallocation adds little to dead values.
    where: spec=options, units.memory=2
    holdsIf:
      - optionTraffic[policy=delay-queue] < min(optionTraffic over policy)[policy=deallocation|dead-values]
      - option[policy=delay-queue, units.memory=1] < option[policy=delay-queue]
      - optionTraffic[policy=dead-values] - optionTraffic[policy=both-dead] < 2
  - id: small-files-and-traffic
    says: As the file shrinks, the baseline and ideal windows access the cache less, and VCA more.
    holdsIf:
      - traffic[spec=p128, policy=equal] < traffic[spec=p256, policy=equal]
      - traffic[spec=p64, policy=ideal] < traffic[spec=p256, policy=ideal]
      - traffic[spec=p64, policy=vca1] > traffic[spec=p256, policy=vca1]

tables:
  - title: What the windows replace
    where: spec=p256, policy=ideal
    over: [mix]
    columns:
      Calls in 1,000 instructions: core.perKiloInstruction.calls
      With a window %: 100 * core.perKiloInstruction.windows / core.perKiloInstruction.calls
      Instructions %: 0 - core.perKiloInstruction.elided / 10
      Time %: time
      Accesses %: traffic
  - title: One thread, by physical registers
    where: spec=p256|p192|p128|p64, policy!=full
    over: [spec, policy]
    columns:
      Time %: time
      Accesses %: traffic
  - title: Options with 64 registers, against the default
    where: spec=options
    over: [units.memory, policy]
    columns:
      Time %: option
      Accesses %: optionTraffic
      Spills in 1,000 instructions: spills
      Fills: fills
  - title: Two and four threads
    where: spec=2-threads|4-threads
    over: [spec, policy]
    columns:
      IPC: mean(throughput)
      Speed-up over one thread %: speedup
      Accesses in 1,000 instructions: mean(accesses)
