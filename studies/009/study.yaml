title: Early release at the last use
paper: Monreal, Viñals, González and Valero, "Hardware Schemes for Early Register Release"
about: >-
  Each bundled program alone on last-use-8wide, in three regions of 300K instructions. Speed-ups are of the
  harmonic mean of IPC, as in the paper. Register states are those of the program's own class of file.

specs:
  sizes: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}

define:
  harmonic: 1 / mean(1 / throughput)
  basic: 100 * (harmonic[policy=last-use-basic] / harmonic[policy=merged-file] - 1)
  extended: 100 * (harmonic[policy=last-use-extended] / harmonic[policy=merged-file] - 1)
  idleInt: mean(core.occupancy.idle.int)[class=INT]
  idleFp: mean(core.occupancy.idle.fp)[class=FP]
  usedInt: mean(core.occupancy.empty.int + core.occupancy.live.int + core.occupancy.dead.int)[class=INT] - idleInt
  usedFp: mean(core.occupancy.empty.fp + core.occupancy.live.fp + core.occupancy.dead.fp)[class=FP] - idleFp

figures:
  - {what: "Idle over other registers, integer, 96 registers", in: "Fig. 3", paper: 45.8%,
     where: "policy=merged-file, registers.each=96", ours: "100 * idleInt / usedInt"}
  - {what: "The same, floating point", in: "Fig. 3", paper: 16.8%,
     where: "policy=merged-file, registers.each=96", ours: "100 * idleFp / usedFp"}
  - {what: "Basic, integer, 40 registers", in: "§3.3", paper: +5%,
     where: "class=INT, registers.each=40", ours: "basic"}
  - {what: "Basic, integer, 48 registers", in: "§3.3", paper: +0%,
     where: "class=INT, registers.each=48", ours: "basic"}
  - {what: "Basic, integer, 64 registers", in: "§3.3", paper: +0%,
     where: "class=INT, registers.each=64", ours: "basic"}
  - {what: "Basic, floating point, 40 registers", in: "§3.3", paper: +9%,
     where: "class=FP, registers.each=40", ours: "basic"}
  - {what: "Basic, floating point, 48 registers", in: "§3.3", paper: +6%,
     where: "class=FP, registers.each=48", ours: "basic"}
  - {what: "Basic, floating point, 64 registers", in: "§3.3", paper: +3%,
     where: "class=FP, registers.each=64", ours: "basic"}
  - {what: "Extended, integer, 40 registers", in: "Figs. 10, 11", paper: +11%,
     where: "class=INT, registers.each=40", ours: "extended"}
  - {what: "Extended, integer, 48 registers", in: "Figs. 10, 11", paper: +5%,
     where: "class=INT, registers.each=48", ours: "extended"}
  - {what: "Extended, integer, 64 registers", in: "Figs. 10, 11", paper: +2%,
     where: "class=INT, registers.each=64", ours: "extended"}
  - {what: "Extended, floating point, 40 registers", in: "Figs. 10, 11", paper: +10%,
     where: "class=FP, registers.each=40", ours: "extended"}
  - {what: "Extended, floating point, 48 registers", in: "Figs. 10, 11", paper: +8%,
     where: "class=FP, registers.each=48", ours: "extended"}

claims:
  - id: order
    says: With a tight file the extended scheme is at least as fast as the basic one, and that as the conventional one; with a loose file all are equal.
    holdsIf:
      - min(extended - basic over registers.each)[registers.each=40|48|56|64] >= 0
      - min(basic over registers.each)[registers.each=40|48|56|64] >= 0
      - abs(extended[registers.each=160]) < 0.01
      - abs(basic[registers.each=160]) < 0.01
  - id: floating-point-gains-longer
    says: The gain falls as the file grows, and lasts to larger sizes on floating-point programs.
    holdsIf:
      - extended[registers.each=40] > extended[registers.each=64]
      - extended[registers.each=64] > extended[registers.each=96]
      - extended[registers.each=96, class=FP] > extended[registers.each=96, class=INT]
  - id: branches-need-the-queue
    says: The extended scheme leads the basic one by more on integer programs.
    where: registers.each=48
    holdsIf:
      - (extended - basic)[class=INT] > (extended - basic)[class=FP]
  - id: idle-registers
    says: Idle registers are a larger share for integer programs, and the extended scheme removes most of them.
    where: registers.each=96
    holdsIf:
      - (idleInt / usedInt)[policy=merged-file] > (idleFp / usedFp)[policy=merged-file]
      - idleInt[policy=last-use-extended] < 0.5 * idleInt[policy=merged-file]
  - id: fewer-registers
    says: The extended scheme matches the baseline (within 1%) with eight fewer registers, at 56 and at 64.
    holdsIf:
      - harmonic[policy=last-use-extended, registers.each=56] > 0.99 * harmonic[policy=merged-file, registers.each=64]
      - harmonic[policy=last-use-extended, registers.each=64] > 0.99 * harmonic[policy=merged-file, registers.each=72]

tables:
  - title: Harmonic IPC against the registers of each class
    over: [class, registers.each]
    columns:
      Conventional: harmonic[policy=merged-file]
      Basic %: basic
      Extended %: extended
  - title: The integer file of integer programs, with 96 registers
    where: class=INT, registers.each=96
    over: [policy]
    columns:
      Empty: mean(core.occupancy.empty.int)
      Live: mean(core.occupancy.live.int)
      Dead: mean(core.occupancy.dead.int)
      Of those, idle: idleInt
