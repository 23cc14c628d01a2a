package dev.weft.simcore.machine;

import java.util.List;

/** The presets for general use. */
final class GeneralMachines {
  static final List<Preset> ALL =
      List.of(
          Preset.of(
              Preset.DEFAULT,
              "The 8-wide SMT core of Wang, Koren and Krishna's ARPA paper: one shared ROB, 300-cycle memory.",
              ""),
          Preset.of(
              "msim-8wide",
              "The M-Sim core of the register-capping and write-buffer papers by Lin and others: private ROBs, a small shared issue queue and rename pool.",
              """
              fetch.shared=false frontend.depth=5 registers.readStages=2
              rob.entries=128 rob.shared=false iq.entries=32 lsq.entries=48 lsq.shared=false
              registers.intRename=32 registers.fpRename=32
              writeBuffer.entries=16 writeBuffer.ports=2
              units.alu=4 units.multiply=1 units.memory=2 units.fpMultiply=1
              branch.predictor=bimodal branch.entries=2048 btb.entries=512
              l1i.size=64KiB l1i.ways=2 l1d.size=64KiB l1d.missRegisters=64
              l2.size=512KiB l2.ways=16 l2.latency=10 l2.missRegisters=64 memory.bytesPerCycle=4
              """),
          Preset.of(
              "gem5-o3",
              "The default O3 core of gem5 24.0 with two levels of cache, quirks included, for cross-checks against it.",
              """
              fetch.threads=1 fetch.shared=false squash.width=8 registers.readStages=0
              rob.entries=192 iq.entries=64 lsq.storePercent=50
              lsq.ordering=store-sets lsq.earlyStoreAddress=false lsq.checkBytes=16
              iq.holdsLoads=true lsq.holdsBufferedStores=true writeBuffer.inOrder=true
              branch.ignoredBits=2 branch.historyIncludesJumps=true branch.gem5CompressedFault=true
              registers.int=256 registers.fp=256
              divide.interval=20 fpFused.latency=5 fpMove.latency=3 fpMove.unit=fpMultiply
              branch.predictor=tournament branch.entries=8192 branch.historyBits=13
              btb.entries=4096 btb.ways=1 btb.missFallsThrough=true
              indirect.entries=512 indirect.tagsHistory=false
              l1i.size=32KiB l1i.ways=8 l1i.missRegisters=4
              l1d.size=32KiB l1d.ways=8 l1d.missRegisters=16 l1d.latency=2
              l2.ways=16 l2.latency=14 memory.latency=120 memory.bytesPerCycle=17 tlb.missLatency=0
              """),
          Preset.of(
              "modern-smt",
              "A large core of the 2020s, like no one product: TAGE, a stride prefetcher, three cache levels and a 512-entry ROB.",
              """
              fetch.threads=1 fetch.queue=72 fetch.shared=false frontend.depth=9
              frontend.decodeBubble=4 registers.readStages=2
              rob.entries=512 iq.entries=160 lsq.entries=288 lsq.storePercent=38
              lsq.ordering=store-sets storeSets.entries=4096
              registers.intRename=256 registers.fpRename=288 writeBuffer.entries=64 writeBuffer.ports=2
              units.alu=6 units.fpAdd=2 units.memory=4 divide.latency=14 divide.interval=8
              fpAdd.latency=3 fpMove.latency=1 fpDivide.latency=13 fpDivide.interval=5
              fpSqrt.latency=19 fpSqrt.interval=9
              branch.predictor=tage branch.entries=16384 branch.historyBits=16
              btb.entries=8192 indirect.entries=4096 returnStack.entries=32
              l1i.size=32KiB l1i.ways=8 l1d.size=48KiB l1d.ways=12 l1d.latency=3 l1d.missRegisters=24
              l2.ways=16 l2.latency=11 l2.missRegisters=64 l3.size=8MiB l3.latency=35
              prefetch.degree=2 memory.latency=250 memory.bytesPerCycle=16
              itlb.entries=256 dtlb.entries=2048 tlb.ways=8 tlb.missLatency=40
              """));

  private GeneralMachines() {}
}
