title: The physical register file as a cache
paper: Postiff, Greene, Raasch and Mudge, "Integrating Superscalar Processor Components to Implement Register Caching"
about: >-
  Each bundled program alone on regcache-4wide, in three regions of 300K instructions. The paper compiles for 256
  logical registers and keeps globals in them; ours have 32. Hit rates are the integer file's, with bypassed operands as hits, as in the paper.

specs:
  files: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  perfect: *quick
  slots: *quick

define:
  intHits: core.perKiloInstruction.cacheHits.int + core.perKiloInstruction.bypassedReads.int
  fpHits: core.perKiloInstruction.cacheHits.fp + core.perKiloInstruction.bypassedReads.fp
  hitRate: 100 * intHits / (intHits + core.perKiloInstruction.cacheMisses.int)
  slowest: gain(throughput, rf-fast, rf-slow2)

figures:
  - {what: "rf-fast over rf-slow1", in: "Fig. 4", paper: +12%,
     where: "spec=files", ours: "gain(throughput, rf-fast, rf-slow1)"}
  - {what: "regcache over rf-slow1", in: "Fig. 4", paper: +11%,
     where: "spec=files", ours: "gain(throughput, regcache, rf-slow1)"}
  - {what: "The same, best program", in: "§7", paper: +20%,
     where: "spec=files", ours: "max(gain(throughput, regcache, rf-slow1))"}
  - {what: "Hit rate of the integer file", in: "Table 4", paper: 86%,
     where: "spec=files, policy=regcache", ours: "mean(hitRate)"}
  - {what: "That of the floating-point file, on its programs", in: "§5.2", paper: 85 to 95%,
     where: "spec=files, policy=regcache, class=FP", ours: "100 * mean(fpHits / (fpHits + core.perKiloInstruction.cacheMisses.fp))"}
  - {what: "rf-fast over rf-slow2", in: "§5.3", paper: +44%,
     where: "spec=files", ours: "slowest"}
  - {what: "The same on the perfect machine", in: "Fig. 5", paper: +76%,
     where: "spec=perfect", ours: "slowest"}
  - {what: "Hit rate with eager eviction", in: "§5.2", paper: -2.6%,
     where: "spec=files", ours: "mean(hitRate[policy=eager] - hitRate[policy=regcache])"}
  - {what: "Hit rate with 8 slots", in: "§5.4", paper: 65%,
     where: "spec=slots, regcache.slots=8", ours: "mean(hitRate)"}
  - {what: "Hit rate with 128", in: "§5.4", paper: 85%,
     where: "spec=slots, regcache.slots=128", ours: "mean(hitRate)"}
  - {what: "IPC with three read ports", in: "Fig. 6", paper: -2 to -24%,
     where: "spec=files", ours: "gain(throughput, few-reads, regcache)"}

claims:
  - id: recovers-the-gap
    says: IPC orders as rf-fast, regcache, rf-slow1, rf-slow2, and the cache recovers most of the first gap.
    where: spec=files
    holdsIf:
      - gain(throughput, rf-fast, regcache) >= 0
      - gain(throughput, regcache, rf-slow1) > 0.5 * gain(throughput, rf-fast, rf-slow1)
      - gain(throughput, rf-slow1, rf-slow2) > 0
  - id: mostly-hits
    says: With 64 slots most programs hit on 80% of reads, and the rate grows with the slots.
    where: spec=slots
    holdsIf:
      - mean(hitRate >= 80)[regcache.slots=64] > 0.5
      - mean(hitRate)[regcache.slots=8] < mean(hitRate)[regcache.slots=32]
      - mean(hitRate)[regcache.slots=32] < mean(hitRate)[regcache.slots=128]
  - id: eager-costs-little
    says: Eager eviction lowers the hit rate by under five points, and IPC by under 1%.
    where: spec=files
    holdsIf:
      - mean(hitRate[policy=regcache] - hitRate[policy=eager]) > 0
      - mean(hitRate[policy=regcache] - hitRate[policy=eager]) < 5
      - gain(throughput, eager, regcache) > -1
  - id: physical-ports-matter
    says: The fewest ports on the physical file cost more than the fewest on the logical one.
    where: spec=files
    holdsIf:
      - gain(throughput, few-reads, few-logical) < 0
  - id: perfection-widens-the-gap
    says: Perfect prediction and caches widen the gap between the fast and the slowest file, and move the hit rate by under three points.
    holdsIf:
      - slowest[spec=perfect] > slowest[spec=files]
      - abs(mean(hitRate)[spec=perfect, policy=regcache] - mean(hitRate)[spec=files, policy=regcache]) < 3

tables:
  - title: The files
    where: spec=files
    over: [policy]
    columns:
      IPC: mean(throughput)
      Hits %: mean(hitRate)
      Integer file, mm²: mean(area.intRegisters)
      Its read, ps: mean(accessTime)
  - title: Slots, with a window of as many entries
    where: spec=slots
    over: [regcache.slots]
    columns:
      IPC: mean(throughput)
      Hits %: mean(hitRate)
