title: Rename-register capping and its Markov model
paper: >-
  Do and Lin, "The Incorporation of Register Capping to the Model of the Rename Register File using Markov
  Chain"
about: >-
  reg-cap swept on msim-8wide, over all 21 two-thread and all 21 four-thread mixes, in regions of 1M
  instructions. The unlike pairs are the seven MIX.2 mixes, whose first thread is the memory-bound one. The
  paper picks the model's rates by hand; we measure them from each program alone, as weft markov does. A best
  cap is the best of those swept.

specs:
  2-threads:
    mixes: [MEM.2.1, MIX.2.1, ILP.2.1]
    sampling: &short {interval: 500K, warmup: 1M, maxRegions: 1}
  pool-16: &unlike {mixes: [MIX.2.1], sampling: *short}
  pool-10: *unlike
  4-threads: {mixes: [MIX.4.1], sampling: *short}
  rates:
    mixes: [[radix], [tree], [bfs], [modexp], [align], [match]]
    sampling: *short

define:
  held: thread.occupancy.intRegisters
  capGain: gain(throughput, reg-cap, default)
  bestGain: max(capGain over reg-cap.cap)
  bestCap: argmax(capGain over reg-cap.cap)
  takenPerInstruction: thread.perKiloInstruction.renamed.int / 1000
  takenPerCycle: takenPerInstruction * thread.ipc
  # Demand shows only where the pool never binds; the holding time is that in the pool being modelled.
  arrival: alone(takenPerCycle[registers.intRename=128], rates)
  release: alone(takenPerCycle / held, rates)
  gap: max(release over thread) / min(release over thread)
  publishedHeld: markov(occupancy, absorption, registers.intRename, 8, reg-cap.cap, arrival, release)
  dropHeld: markov(occupancy, drop, registers.intRename, 8, reg-cap.cap, arrival, release)
  publishedIpc: >-
    sum(markov(throughput, absorption, registers.intRename, 8, reg-cap.cap, arrival, release)
    / alone(takenPerInstruction, rates) over thread)
  dropIpc: >-
    sum(markov(throughput, drop, registers.intRename, 8, reg-cap.cap, arrival, release)
    / alone(takenPerInstruction, rates) over thread)
  bestPublishedCap: argmax(mean(publishedIpc / publishedIpc[reg-cap.cap=32]) over reg-cap.cap)

figures:
  - {what: Four-thread mixes in which a thread has 65% of the pool half the time, in: "§4, Fig. 4", paper: 40%,
     where: "spec=4-threads, policy=default, reg-cap.cap=9", ours: 100 * mean(max(thread.cycleShare.holdingMostRegisters over thread) >= 0.5)}
  - {what: "Slow thread's registers, uncapped: the model at the paper's rates", in: Fig. 11, paper: 28,
     where: "spec=2-threads, policy=reg-cap, class=MIX, thread=0", ours: "markov(occupancy, absorption, 32, 8, 32, 4, 0.01 + 0.49 * thread)"}
  - {what: "Slow thread's registers, uncapped: the model at our rates", in: Fig. 11, paper: 28,
     where: "spec=2-threads, policy=reg-cap, class=MIX, reg-cap.cap=32, thread=0", ours: mean(publishedHeld)}
  - {what: "Slow thread's registers, uncapped: simulated", in: Fig. 12, paper: 31,
     where: "spec=2-threads, policy=reg-cap, class=MIX, reg-cap.cap=32, thread=0", ours: mean(held)}
  - {what: "Best cap for unlike threads: the model", in: Fig. 17, paper: about 16,
     where: "spec=2-threads, policy=reg-cap, class=MIX", ours: bestPublishedCap}
  - {what: "Best cap for unlike threads: simulated", in: Fig. 18, paper: about 16,
     where: "spec=2-threads, policy=reg-cap, class=MIX", ours: bestCap}

claims:
  - id: slow-thread-takes-the-pool
    says: Uncapped, a thread with long misses takes most of a small pool from a fast partner.
    where: spec=2-threads, policy=reg-cap, class=MIX, reg-cap.cap=32
    holdsIf:
      - mean(held)[thread=0] > 16
  - id: more-with-a-larger-gap
    says: It takes more where the release rates differ fivefold or more than where they are within twofold.
    where: spec=2-threads, policy=reg-cap, reg-cap.cap=32
    holdsIf:
      - mean(max(held over thread) if gap >= 5) > mean(max(held over thread) if gap < 2)
  - id: simulated-peak
    says: For unlike pairs, simulated IPC peaks near half the pool (a cap of 12 to 20).
    where: spec=2-threads, policy=reg-cap, class=MIX
    holdsIf:
      - bestCap >= 12
      - bestCap <= 20
  - id: modelled-peak
    says: So does the IPC that the published model predicts.
    where: spec=2-threads, policy=reg-cap, class=MIX
    holdsIf:
      - bestPublishedCap >= 12
      - bestPublishedCap <= 20
  - id: gain-follows-the-gap
    says: >-
      The best cap's gain grows with the gap in release rate, and is near zero (under 3%) for similar threads.
    where: spec=2-threads, policy=reg-cap
    holdsIf:
      - mean(bestGain if gap >= 5) > mean(bestGain if gap < 2)
      - mean(bestGain if gap < 2) < 3
  - id: occupancy-tracks-the-cap
    says: Below half the pool, the slow thread's registers follow the cap almost one for one.
    where: spec=2-threads, policy=reg-cap, class=MIX, thread=0
    holdsIf:
      - mean(held[reg-cap.cap=12] - held[reg-cap.cap=4]) / 8 > 0.8
  - id: plateau
    says: >-
      Where two uncapped threads hold under 28 of the 32 registers, IPC levels off (within 2% at a cap of 24).
    where: spec=2-threads, policy=reg-cap
    holdsIf:
      - mean(abs(capGain[reg-cap.cap=24]) if sum(held over thread)[reg-cap.cap=32] < 28) < 2
  - id: gain-from-cap-2
    says: With four threads, a cap as small as 2 already raises the mean IPC.
    where: spec=4-threads, reg-cap.cap=2
    holdsIf:
      - mean(throughput)[policy=reg-cap] > mean(throughput)[policy=default]

tables:
  - title: "Two threads and 32 registers: simulation and both variants of the model"
    where: spec=2-threads, policy=reg-cap
    over: [class, reg-cap.cap]
    columns:
      IPC, simulated: mean(throughput)
      IPC, as published: mean(publishedIpc)
      IPC, drop: mean(dropIpc)
      Simulated gain %: capGain
  - title: The slow thread's registers, and smaller pools, on the mixes of unlike programs
    where: spec=2-threads|pool-16|pool-10, policy=reg-cap, class=MIX, thread=0
    over: [registers.intRename, reg-cap.cap]
    columns:
      Held, simulated: mean(held)
      Held, as published: mean(publishedHeld)
      Held, drop: mean(dropHeld)
      IPC, simulated: mean(throughput)
      IPC, as published: mean(publishedIpc)
      IPC, drop: mean(dropIpc)
  - title: Each two-thread mix
    where: spec=2-threads, policy=reg-cap
    over: [mix]
    columns:
      Gap in release rate: gap
      First thread holds: held[thread=0, reg-cap.cap=32]
      Second thread holds: held[thread=1, reg-cap.cap=32]
      Best cap: bestCap
      Its gain %: bestGain
      Best as published: bestPublishedCap
      Best by drop: argmax(dropIpc over reg-cap.cap)
  - title: Four threads and 32 registers
    where: spec=4-threads, policy=reg-cap
    over: [reg-cap.cap]
    columns:
      IPC uncapped: mean(throughput)[policy=default]
      IPC: mean(throughput)
      Gain %: capGain
