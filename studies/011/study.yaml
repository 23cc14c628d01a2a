title: Early register release with register windows
paper: "Quiñones, Parcerisa and González, \"Early Register Release for Out-of-Order Processors with Register Windows\""
about: >-
  The three bundled programs with a call in 500 instructions, on window-6wide, in up to six regions of 300K instructions. A thread has
  115 logical integer registers where the Itanium has 128, so 116, 147 and 179 stand for the paper's 129, 160 and 192. A window
  has at most 13 slots, not 96, so a map of 32 entries is tried too. The rival keeps both classes in its 116 registers.

specs:
  sizes: &quick
    mixes: [INT.derive]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  small-map: *quick
  rival: *quick

define:
  least: throughput[registers.int=116]
  overReference: 100 * mean(least / throughput[policy=baseline, registers.int=147] - 1)
  loss: 100 * mean(1 - least / throughput[registers.int=243])
  spills: mean(core.perKiloInstruction.spills) / 10
  fills: mean(core.perKiloInstruction.fills) / 10

figures:
  - {what: "Early release with the fewest registers, over the baseline with 31 more", in: "Fig. 7", paper: +4%,
     where: "spec=sizes", ours: "overReference[policy=early]"}
  - {what: "The same with delayed spills and fills", in: "Fig. 7", paper: +6%,
     where: "spec=sizes", ours: "overReference[policy=delayed]"}
  - {what: "That over the baseline with 63 more", in: "Fig. 8", paper: -1%,
     where: "spec=sizes", ours: "100 * mean(least[policy=delayed] / throughput[policy=baseline, registers.int=179] - 1)"}
  - {what: "That over vca", in: "Fig. 8", paper: +2%,
     where: "spec=sizes", ours: "100 * mean(least[policy=delayed] / throughput[spec=rival, policy=vca, registers.int=116] - 1)"}
  - {what: "Baseline from most registers to fewest", in: "Fig. 9", paper: -37%,
     where: "spec=sizes, policy=baseline", ours: "0 - loss"}
  - {what: "The full scheme", in: "Fig. 9", paper: -4%,
     where: "spec=sizes, policy=delayed", ours: "0 - loss"}
  - {what: "Fills of early release, in 100 instructions", in: "§4.2", paper: "4",
     where: "spec=sizes, registers.int=116, policy=early", ours: "fills"}
  - {what: "With delay", in: "§4.2", paper: "1",
     where: "spec=sizes, registers.int=116, policy=delayed", ours: "fills"}
  - {what: "Spills and fills of the baseline", in: "§3.2", paper: "1",
     where: "spec=sizes, registers.int=116, policy=baseline", ours: "spills + fills"}
  - {what: "With blind release", in: "§3.2", paper: "7",
     where: "spec=sizes, registers.int=116, policy=blind", ours: "spills + fills"}
  - {what: "With release on demand", in: "§3.2", paper: "2",
     where: "spec=sizes, registers.int=116, policy=spilling", ours: "spills + fills"}
  - {what: "Spills of vca", in: "§5", paper: "3",
     where: "spec=rival, registers.int=116", ours: "spills"}

claims:
  - id: fewest-registers-suffice
    says: The full scheme with the fewest registers beats the baseline with 31 more, and is within 2% of it with 63 more.
    where: spec=sizes
    holdsIf:
      - overReference[policy=delayed] > 0
      - mean(least[policy=delayed] / throughput[policy=baseline, registers.int=179]) > 0.98
  - id: shrinking-costs-less
    says: Shrinking the file costs the baseline over twice as much IPC as the full scheme.
    where: spec=sizes
    holdsIf:
      - loss[policy=baseline] > 2 * loss[policy=delayed]
  - id: less-traffic
    says: Spilling on demand makes less traffic than spilling blindly, and delaying cuts the fills.
    where: spec=sizes, registers.int=116
    holdsIf:
      - (spills + fills)[policy=spilling] < (spills + fills)[policy=blind]
      - fills[policy=delayed] < fills[policy=early]
  - id: vca-spills-more
    says: With the fewest registers, vca spills more than the full scheme.
    where: registers.int=116
    holdsIf:
      - spills[spec=rival] > spills[spec=sizes, policy=delayed]

tables:
  - title: By integer registers
    over: [spec, registers.int, policy]
    columns:
      IPC: mean(throughput)
      Spills in 100 instructions: spills
      Fills: fills
