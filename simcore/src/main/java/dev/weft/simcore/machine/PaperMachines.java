package dev.weft.simcore.machine;

import java.util.List;

/**
 * The machines of the papers on registers. Weft has one line size, here 64 bytes, for their 32 to
 * 128. Its tournament predictor stands in for their combined ones, and its multipliers also divide.
 * What a paper leaves out is the default's.
 */
final class PaperMachines {
  /** What the papers by Ghose and his students have in common. */
  private static final String FOUR_WIDE =
      """
      width=4 fetch.queue=8 rob.entries=96 iq.entries=64 lsq.entries=32
      units.alu=4 units.multiply=1 units.memory=2 units.fpMultiply=1
      branch.predictor=tournament branch.entries=1024 branch.localEntries=4096 btb.entries=1024
      l1i.size=32KiB l1i.ways=2 l1d.size=32KiB l1d.ways=4 l1d.latency=2
      l2.size=512KiB l2.ways=4 l2.latency=8 memory.latency=60 memory.bytesPerCycle=8
      itlb.entries=64 dtlb.entries=128 tlb.ways=64
      """;

  private static final String P6 =
      """
      rename.storage=rob-renaming registers.read=read-at-dispatch registers.readStages=0
      registers.eachRename=96 iq.entries=32
      """;

  static final List<Preset> ALL =
      List.of(
          Preset.of(
              "swb-4wide",
              "The 4-wide SimpleScalar core of the papers on selective writeback and checkpointed registers by Ergin, Balkan, Ponomarev and Ghose.",
              FOUR_WIDE + "registers.eachRename=32 rename.branches=16"),
          Preset.of(
              "last-use-8wide",
              "The 8-wide core of Monreal, Viñals, González and Valero's paper on release at the last use.",
              """
              rob.entries=128 iq.entries=128 registers.eachRename=64 rename.branches=20
              units.alu=8 units.multiply=4 units.fpAdd=6 units.fpMultiply=4
              multiply.latency=7 fpAdd.latency=4 fpMove.latency=4
              fpDivide.latency=16 fpDivide.interval=16
              branch.entries=262144 branch.historyBits=18
              l1i.size=32KiB l1i.ways=2 l1d.size=32KiB l1d.ways=2 l1d.latency=1
              l2.ways=2 l2.latency=12 memory.latency=50
              """),
          Preset.of(
              "laer-8wide",
              "The 8-wide MASE core of Gao's paper on late allocation and early release, with one issue queue for its two.",
              """
              rob.entries=128 iq.entries=128 registers.eachRename=128
              units.alu=8 units.multiply=4 units.fpAdd=8 units.fpMultiply=4
              multiply.latency=7 fpAdd.latency=4 fpMove.latency=4 fpMultiply.latency=10
              fpFused.latency=10 fpDivide.latency=18 fpDivide.interval=18
              branch.predictor=bimodal branch.entries=2048
              l1i.size=32KiB l1i.ways=2 l1d.size=32KiB l1d.ways=2 l1d.latency=1
              l2.ways=2 l2.latency=12 memory.latency=50 memory.bytesPerCycle=8 tlb.missLatency=30
              """),
          Preset.of(
              "versioning-3wide",
              "The 3-wide gem5 core of Manjunath and NandyMajumdar's report on register versioning.",
              """
              width=3 rob.entries=128 iq.entries=40 frontend.depth=10 registers.eachRename=80
              lsq.ordering=store-sets branch.predictor=tournament
              l1i.size=48KiB l1i.ways=3 l1d.size=32KiB l1d.ways=2 l1d.latency=1
              l2.ways=16 l2.latency=12 prefetch.degree=1 itlb.entries=48 dtlb.entries=48 tlb.ways=48
              """),
          Preset.of(
              "regcache-4wide",
              "The 4-wide SimpleScalar core of Postiff, Greene, Raasch and Mudge's paper on register caching.",
              """
              width=4 fetch.queue=4 frontend.depth=2 registers.readStages=0
              rob.entries=64 iq.entries=64 lsq.entries=8 registers.eachRename=64
              units.alu=4 units.fpMultiply=1 units.memory=2
              branch.predictor=bimodal branch.entries=2048 returnStack.entries=8
              cache.line=32 l1i.size=16KiB l1i.ways=1 l1d.size=16KiB l1d.ways=4 l1d.latency=1
              l2.size=256KiB l2.ways=4 l2.latency=6 memory.latency=18 memory.bytesPerCycle=4
              """),
          Preset.of(
              "multibank-8wide",
              "The 8-issue core of Yamada's thesis on register files.",
              """
              iq.entries=64 registers.eachRename=148 frontend.depth=9 registers.readStages=3
              lsq.ordering=store-sets
              units.alu=3 units.multiply=1 units.fpAdd=2 units.fpMultiply=1 units.memory=2
              branch.predictor=tournament branch.entries=16384 branch.localEntries=8192
              l1i.size=64KiB l1i.ways=8 l1d.size=64KiB l1d.ways=8 l1d.latency=2
              l2.size=512KiB l2.ways=8 l2.latency=8 l3.size=8MiB l3.ways=8 l3.latency=24
              memory.latency=200
              """),
          Preset.of(
              "cram-4wide",
              "The core of Kothinti Naresh, Palframan and Lipasti's paper on coded registers, without runahead and issuing four instructions a cycle for its six.",
              """
              width=4 rob.entries=128 iq.entries=36 lsq.entries=80 lsq.storePercent=40
              registers.intRename=96 registers.fpRename=32 frontend.depth=6
              lsq.ordering=store-sets storeSets.entries=4096
              units.alu=2 units.multiply=1 units.fpAdd=2 units.fpMultiply=2 units.memory=2
              multiply.latency=4 divide.latency=4 divide.interval=4
              fpAdd.latency=6 fpMultiply.latency=6 fpFused.latency=6
              fpSqrt.latency=12 fpSqrt.interval=12
              branch.predictor=tournament branch.entries=16384 returnStack.entries=32
              l1i.size=32KiB l1i.ways=2 l1d.size=32KiB l1d.ways=4 l1d.latency=2
              l2.size=2MiB l2.ways=8 l2.latency=12 memory.latency=168
              """),
          Preset.of(
              "banked-4wide",
              "The 4-issue core of Tseng's thesis on banked register files and RingScalar.",
              """
              width=4 iq.entries=32 frontend.depth=3 registers.intRename=48 registers.fpRename=48
              rename.freeList=lifo lsq.ordering=store-sets units.alu=4 units.memory=2
              branch.historyBits=12 btb.entries=256
              l1i.size=16KiB l1i.ways=4 l1d.size=16KiB l1d.ways=4 l1d.latency=1
              l2.ways=4 l2.latency=12 l3.size=8MiB l3.ways=8 l3.latency=25 memory.latency=200
              """),
          Preset.of(
              "sonicboom",
              "The 4-wide SonicBOOM with the sizes of Korpan's report on RingBOOM. Its front end and caches, which that leaves out, are our reading of the public design.",
              """
              width=4 rob.entries=128 iq.entries=32 lsq.storePercent=50 registers.eachRename=96
              frontend.depth=7 rename.branches=16 squash.violationWidth=4 lsq.ordering=store-sets
              units.alu=4 units.multiply=1 units.fpAdd=2 units.memory=2 fpAdd.latency=4
              branch.predictor=tage returnStack.entries=32
              l1i.size=32KiB l1i.ways=8 l1d.size=32KiB l1d.ways=8 l1d.latency=3 l1d.missRegisters=8
              l2.size=512KiB l2.ways=8 l2.latency=20 memory.latency=100
              """),
          Preset.of(
              "rob-4wide",
              "The P6-like core of the ROB and rename-table chapters of Kucuk's dissertation.",
              FOUR_WIDE + P6 + "l2.latency=4"),
          Preset.of(
              "retention-4wide",
              "The same with the slower memory of Kucuk, Ponomarev, Ergin and Ghose's paper on selective operand caching.",
              FOUR_WIDE + P6 + "memory.latency=100"),
          Preset.of(
              "iq-4wide",
              "The core of the issue-queue chapter of Kucuk's dissertation.",
              FOUR_WIDE
                  + """
              rob.entries=100 registers.eachRename=96 btb.ways=2 l1i.ways=1
              l2.latency=4 memory.latency=12 tlb.ways=4
              """),
          Preset.of(
              "vca-4wide",
              "The 4-issue M5 core of Oehmke's dissertation on the virtual context architecture. Its 256 registers are two files here.",
              """
              width=4 rob.entries=192 iq.entries=128 writeBuffer.entries=32 registers.eachRename=96
              units.alu=4 units.fpAdd=2 units.memory=2 branch.predictor=tournament
              l1i.size=64KiB l1i.ways=4 l1d.size=64KiB l1d.latency=3 l2.ways=4 l2.latency=15
              memory.latency=250
              """),
          Preset.of(
              "window-6wide",
              "The IA-64 core of Quiñones, Parcerisa and González's paper on early release with register windows, with TAGE for its perceptron.",
              """
              width=6 iq.entries=192 lsq.entries=128 lsq.storePercent=50 frontend.depth=6
              registers.intRename=115 registers.fpRename=128 writeBuffer.entries=16 writeBuffer.ports=2
              branch.predictor=tage l1i.size=32KiB l1i.ways=4 l1d.size=64KiB l1d.latency=2
              l1d.missRegisters=12 l2.ways=16 l2.latency=8 l2.missRegisters=12 memory.latency=120
              itlb.entries=512 dtlb.entries=512 tlb.missLatency=10
              """));

  private PaperMachines() {}
}
