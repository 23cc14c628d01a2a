title: "CRAM: coded registers"
paper: "Kothinti Naresh, Palframan and Lipasti, \"CRAM: Coded Registers for Amplified Multiporting\""
about: >-
  Each bundled program alone on cram-4wide, in three regions of 300K instructions. The paper's costs come from CACTI
  at 32 nm with mixed cell types, and ours from one cell model at 0.18 µm. Balance is the smaller cluster's instructions
  over the larger's.

specs:
  entries: &quick
    mixes: [INT.compress, FP.fft]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  straight: *quick

define:
  ipcChange: gain(throughput, cram-x, lane-bound-full-port)
  straightChange: gain(throughput, cram-s, lane-bound-full-port)[spec=straight]
  energyChange: gain(energy.intRegisters.dynamic, cram-x, lane-bound-full-port)
  copies: mean(core.perKiloInstruction.copies)[policy=cram-x]
  both: core.perKiloInstruction.cluster.left + core.perKiloInstruction.cluster.right
  gap: abs(core.perKiloInstruction.cluster.left - core.perKiloInstruction.cluster.right)
  balance: mean((both - gap) / (both + gap))

figures:
  - {what: "IPC, 64 coded entries", in: "Fig. 7", paper: -3%,
     where: "spec=entries, cram-x.entries=64", ours: "ipcChange"}
  - {what: "Dynamic energy of the file, 64 entries", in: "Fig. 8", paper: -45%,
     where: "spec=entries, cram-x.entries=64", ours: "energyChange"}
  - {what: "Dynamic energy of the file, 32 entries", in: "Fig. 8", paper: -48%,
     where: "spec=entries, cram-x.entries=32", ours: "energyChange"}
  - {what: "Dynamic energy of the file, 16 entries", in: "Fig. 8", paper: -48%,
     where: "spec=entries, cram-x.entries=16", ours: "energyChange"}
  - {what: "Area, 64 entries", in: "Abstract", paper: -29%,
     where: "spec=entries, cram-x.entries=64", ours: "gain(area.intRegisters, cram-x, lane-bound-full-port)"}
  - {what: "Leakage in a cycle, 64 entries", in: "Abstract", paper: -48%,
     where: "spec=entries, cram-x.entries=64", ours: "gain(energy.intRegisters.leakage * throughput, cram-x, lane-bound-full-port)"}
  - {what: "Delay, 64 entries", in: "Abstract", paper: -9%,
     where: "spec=entries, cram-x.entries=64", ours: "gain(accessTime, cram-x, lane-bound-full-port)"}
  - {what: "Area, 32 entries", in: "§6", paper: -40%,
     where: "spec=entries, cram-x.entries=32", ours: "gain(area.intRegisters, cram-x, lane-bound-full-port)"}
  - {what: "Leakage in a cycle, 32 entries", in: "§6", paper: -57%,
     where: "spec=entries, cram-x.entries=32", ours: "gain(energy.intRegisters.leakage * throughput, cram-x, lane-bound-full-port)"}
  - {what: "Delay, 32 entries", in: "§6", paper: -9%,
     where: "spec=entries, cram-x.entries=32", ours: "gain(accessTime, cram-x, lane-bound-full-port)"}

claims:
  - id: close-to-the-baseline
    says: With 64 coded entries, cram-x is within 5% of the lane-bound baseline.
    where: spec=entries, cram-x.entries=64
    holdsIf:
      - ipcChange > -5
  - id: small-banks-copy
    says: A smaller coded bank makes more copies and lowers IPC, and loses more from 16 entries to 4 than from 64 to 16.
    where: spec=entries
    holdsIf:
      - copies[cram-x.entries=16] > copies[cram-x.entries=64]
      - ipcChange[cram-x.entries=16] < ipcChange[cram-x.entries=64]
      - ipcChange[cram-x.entries=16] - ipcChange[cram-x.entries=4] > ipcChange[cram-x.entries=64] - ipcChange[cram-x.entries=16]
  - id: crossing-balances
    says: cram-x balances the clusters better than cram-s, and is faster.
    holdsIf:
      - balance[spec=entries, policy=cram-x, cram-x.entries=64] > balance[spec=straight, policy=cram-s]
      - ipcChange[spec=entries, cram-x.entries=64] > straightChange
  - id: energy-levels-off
    says: The file's energy is at least a fifth below the baseline's, and falls by under two points from 32 entries to 16.
    where: spec=entries
    holdsIf:
      - energyChange[cram-x.entries=32] < -20
      - energyChange[cram-x.entries=32] - energyChange[cram-x.entries=16] < 2

tables:
  - title: cram-x against the baseline
    where: spec=entries
    over: [cram-x.entries]
    columns:
      IPC %: ipcChange
      Copies in 1,000 instructions: copies
      Balance: balance[policy=cram-x]
      File's energy %: energyChange
      File's area %: gain(area.intRegisters, cram-x, lane-bound-full-port)
  - title: cram-s
    where: spec=straight
    over: [class]
    columns:
      IPC %: straightChange
      Balance: balance[policy=cram-s]
