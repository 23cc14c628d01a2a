title: RingBOOM
paper: "Korpan, \"RingBOOM: An Implementation of a Novel High-Performance Banked Microarchitecture\""
about: >-
  The 13 integer programs alone on sonicboom, in three regions of 300K instructions; Weft bundles no CoreMark.
  Speed is IPC times the clock that the report states for each variant. That is its integer core's clock, which the rest
  of its processor never reached, and memory is as many cycles away at any clock, so the speeds are upper bounds.

specs:
  variants: &quick
    mixes: [INT.compress, INT.game]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  steps: *quick

define:
  relative: throughput / throughput[spec=variants, policy=sonicboom]
  ipc: 1 / mean(1 / relative)
  speed: ipc * mean(statedClock)
  violations: mean(core.perKiloInstruction.orderViolations)
  integerCore: area.intRegisters + area.iq + area.bypass + area.intUnits + area.rob + area.rename

figures:
  - {what: "IPC over SonicBOOM's, harmonic mean", in: "Table 2", paper: "0.82",
     where: "spec=variants, policy=ringboom", ours: "ipc"}
  - {what: "Speed of the deepest variant over SonicBOOM's", in: "Tables 2 and 4", paper: "2.0",
     where: "spec=variants, policy=alloc", ours: "speed"}
  - {what: "Area of the integer core", in: "Table 4", paper: -22%,
     where: "spec=variants", ours: "gain(integerCore, ringboom, sonicboom)"}

claims:
  - id: about-four-fifths
    says: RingBOOM has 0.7 to 0.9 of the baseline's IPC, and loses more on programs whose IPC is above 1.
    where: spec=variants, policy=ringboom
    holdsIf:
      - ipc > 0.7
      - ipc < 0.9
      - mean(relative if throughput[policy=sonicboom] > 1) < mean(relative if throughput[policy=sonicboom] <= 1)
  - id: load-broadcast-helps
    says: Loads that reach every column raise IPC.
    where: spec=steps
    holdsIf:
      - gain(throughput, ringboom, no-broadcast) > 0
  - id: ports
    says: Flexible ports beat fixed ones, and sharing gains less with three ports than with two.
    where: spec=steps
    holdsIf:
      - gain(throughput, two-ports, two-fixed-ports) > 0
      - gain(throughput, sharing, ringboom) < gain(throughput, two-ports-sharing, two-ports)
  - id: ordering-failures
    says: Column queues cause more ordering failures than one queue, and rotating priority removes some.
    holdsIf:
      - violations[spec=steps, policy=fixed-priority] > violations[spec=variants, policy=sonicboom]
      - violations[spec=steps, policy=ringboom] < violations[spec=steps, policy=fixed-priority]
  - id: increments-first
    says: Priority for increments raises IPC.
    where: spec=steps
    holdsIf:
      - gain(throughput, ringboom, by-age) > 0
  - id: stages-pay
    says: Each added stage costs IPC, and yet speed at the stated clock rises.
    where: spec=variants
    holdsIf:
      - ipc[policy=arb] < ipc[policy=initial]
      - ipc[policy=ringboom] < ipc[policy=arb]
      - ipc[policy=alloc] < ipc[policy=ringboom]
      - speed[policy=arb] > speed[policy=initial]
      - speed[policy=ringboom] > speed[policy=arb]
      - speed[policy=alloc] > speed[policy=ringboom]

tables:
  - title: The variants, relative to SonicBOOM
    where: spec=variants
    over: [policy]
    columns:
      IPC: ipc
      Stated clock: mean(statedClock)
      Time: 1 / speed
      Integer file, mm²: mean(area.intRegisters)
      Issue queue, mm²: mean(area.iq)
  - title: Each step taken back
    where: spec=steps
    over: [policy]
    columns:
      IPC: ipc
      Ordering failures in 1,000 instructions: violations
      Lost arbitrations: mean(core.perKiloInstruction.arbitrationLosers)
