title: ARPA and its power adaptation
paper: >-
  Wang, Koren and Krishna, "Utilization-Based Resource Partitioning for Power-Performance Efficiency in SMT
  Processors"
about: >-
  The 42 standard mixes on smt-8wide, in three tuples of 2M-instruction regions each, with the adaptive
  policies settled first. The paper draws 30 mixes at random for the ROB banks and 12 for the sweeps; we take
  the first five, and the first, of each group. Energy is per instruction, and from our own model, as the
  paper gives no coefficients. Hill-climbing and AdapROB follow second-hand accounts of their papers.

specs:
  policies:
    mixes: [MEM.2.1, MIX.2.1, ILP.2.1, MIX.4.1]
    sampling: &long-epochs {interval: 1M, warmup: 1M, settle: 4M, maxRegions: 1}
  banks-2-threads:
    mixes: [MEM.2.1, MIX.2.1, ILP.2.1]
    sampling: &short-epochs {interval: 1M, warmup: 1M, settle: 1M, maxRegions: 1}
  banks-4-threads: {mixes: [MIX.4.1], sampling: *short-epochs}
  bank-size: &adaptation {mixes: [MEM.2.1], sampling: *short-epochs}
  thresholds: *adaptation
  iq: &queue {mixes: [MEM.2.1], sampling: *long-epochs}
  lsq: *queue
  rob: *queue
  timeline:
    sampling: {interval: 1M, warmup: 1M, settle: 0, maxRegions: 1}

define:
  arpaGain: gain(avgIpc, arpa, icount)
  hillGain: gain(avgIpc, hill-climbing, icount)
  adapRobGain: gain(avgIpc, adap-rob, icount)
  ipcChange: gain(avgIpc, arpa-aa, arpa)
  energyChange: gain(energyPerInstruction, arpa-aa, arpa)
  ratioChange: gain(energyPerWeightedIpc, arpa-aa, arpa)
  banksOff: mean(core.occupancy.robOff) / 8
  # The pool is the fetch queue's 32 entries and the ROB's 256.
  bound: 288 * epoch.share
  # For a whole epoch with its decision, since the last one is cut short.
  cipre: epoch.ipc * (32768 + 200) / bound

figures:
  - {what: "Avg_IPC: static over ICOUNT", in: Fig. 9, paper: +13.5%,
     where: spec=policies, ours: "gain(avgIpc, static-partition, icount)"}
  - {what: "Avg_IPC: hill-climbing over ICOUNT", in: Fig. 9, paper: +48.5%,
     where: spec=policies, ours: "gain(avgIpc, hill-climbing, icount)"}
  - {what: "Avg_IPC: ARPA over ICOUNT", in: Fig. 9, paper: +55.8%,
     where: spec=policies, ours: "gain(avgIpc, arpa, icount)"}
  - {what: "Single_WIPC: static over ICOUNT", in: Fig. 8, paper: +6.8%,
     where: spec=policies, ours: "gain(weightedIpc, static-partition, icount)"}
  - {what: "Single_WIPC: hill-climbing over ICOUNT", in: Fig. 8, paper: +8.1%,
     where: spec=policies, ours: "gain(weightedIpc, hill-climbing, icount)"}
  - {what: "Single_WIPC: ARPA over ICOUNT", in: Fig. 8, paper: +14.0%,
     where: spec=policies, ours: "gain(weightedIpc, arpa, icount)"}
  - {what: "HMean_WIPC: static over ICOUNT", in: Fig. 9, paper: +15.6%,
     where: spec=policies, ours: "gain(hmeanWeightedIpc, static-partition, icount)"}
  - {what: "HMean_WIPC: hill-climbing over ICOUNT", in: Fig. 9, paper: +20.8%,
     where: spec=policies, ours: "gain(hmeanWeightedIpc, hill-climbing, icount)"}
  - {what: "HMean_WIPC: ARPA over ICOUNT", in: Fig. 9, paper: +29.4%,
     where: spec=policies, ours: "gain(hmeanWeightedIpc, arpa, icount)"}
  - {what: "Baseline_WIPC: static over ICOUNT, 2 threads", in: Fig. 10, paper: +7.8%,
     where: "spec=policies, threads=2", ours: "gain(baselineWeightedIpc, static-partition, icount)"}
  - {what: "Baseline_WIPC: hill-climbing over ICOUNT, 2 threads", in: Fig. 10, paper: +32.6%,
     where: "spec=policies, threads=2", ours: "gain(baselineWeightedIpc, hill-climbing, icount)"}
  - {what: "Baseline_WIPC: ARPA over ICOUNT, 2 threads", in: Fig. 10, paper: +39.1%,
     where: "spec=policies, threads=2", ours: "gain(baselineWeightedIpc, arpa, icount)"}
  - {what: "Baseline_WIPC: static over ICOUNT, 4 threads", in: Fig. 10, paper: +18.2%,
     where: "spec=policies, threads=4", ours: "gain(baselineWeightedIpc, static-partition, icount)"}
  - {what: "Baseline_WIPC: hill-climbing over ICOUNT, 4 threads", in: Fig. 10, paper: +39.4%,
     where: "spec=policies, threads=4", ours: "gain(baselineWeightedIpc, hill-climbing, icount)"}
  - {what: "Baseline_WIPC: ARPA over ICOUNT, 4 threads", in: Fig. 10, paper: +48.0%,
     where: "spec=policies, threads=4", ours: "gain(baselineWeightedIpc, arpa, icount)"}
  - {what: "Avg_IPC: ARPA over static", in: §6, paper: +33.8%,
     where: spec=policies, ours: "gain(avgIpc, arpa, static-partition)"}
  - {what: "Avg_IPC: ARPA over hill-climbing", in: §6, paper: +5.7%,
     where: spec=policies, ours: "gain(avgIpc, arpa, hill-climbing)"}
  - {what: "Single_WIPC: ARPA over static", in: §6, paper: +6.8%,
     where: spec=policies, ours: "gain(weightedIpc, arpa, static-partition)"}
  - {what: "Single_WIPC: ARPA over hill-climbing", in: §6, paper: +5.7%,
     where: spec=policies, ours: "gain(weightedIpc, arpa, hill-climbing)"}
  - {what: "HMean_WIPC: ARPA over static", in: §6, paper: +11.0%,
     where: spec=policies, ours: "gain(hmeanWeightedIpc, arpa, static-partition)"}
  - {what: "HMean_WIPC: ARPA over hill-climbing", in: §6, paper: +7.2%,
     where: spec=policies, ours: "gain(hmeanWeightedIpc, arpa, hill-climbing)"}
  - {what: "Baseline_WIPC: ARPA over static", in: §6, paper: +18.5%,
     where: spec=policies, ours: "gain(baselineWeightedIpc, arpa, static-partition)"}
  - {what: "Baseline_WIPC: ARPA over hill-climbing", in: §6, paper: +9.2%,
     where: spec=policies, ours: "gain(baselineWeightedIpc, arpa, hill-climbing)"}
  - {what: "Single_WIPC: mixes in which ARPA loses to hill-climbing", in: Fig. 8, paper: 8 of 42,
     where: spec=policies, ours: "sum(gain(weightedIpc, arpa, hill-climbing) < 0)"}
  - {what: "Energy: ARPA_AA over ARPA", in: Fig. 13, paper: -10.6%,
     where: spec=banks-2-threads|banks-4-threads, ours: energyChange}
  - {what: "Energy: ARPA_AA over ARPA, 2 threads", in: Fig. 13, paper: -8.4%,
     where: spec=banks-2-threads, ours: energyChange}
  - {what: "Energy: ARPA_AA over ARPA, 4 threads", in: Fig. 13, paper: -12.8%,
     where: spec=banks-4-threads, ours: energyChange}
  - {what: "Avg_IPC: ARPA_AA over ARPA", in: Fig. 12, paper: -2.2%,
     where: spec=banks-2-threads|banks-4-threads, ours: ipcChange}
  - {what: "Banks off under ARPA_AA, 2 threads", in: Fig. 11, paper: 8,
     where: "spec=banks-2-threads, policy=arpa-aa", ours: banksOff}
  - {what: "Banks off under ARPA_AA, 4 threads", in: Fig. 11, paper: 13,
     where: "spec=banks-4-threads, policy=arpa-aa", ours: banksOff}
  - {what: "Avg_IPC: AdapROB over ARPA", in: Fig. 12, paper: -6.4%,
     where: spec=banks-2-threads|banks-4-threads, ours: "gain(avgIpc, adap-rob, arpa)"}
  - {what: "Avg_IPC: ARPA_ROB over ARPA, MEM mixes", in: Fig. 12, paper: -13%,
     where: "spec=banks-2-threads|banks-4-threads, class=MEM", ours: "gain(avgIpc, arpa-rob, arpa)"}

claims:
  - id: order-with-misses
    says: On MEM and MIX workloads, throughput orders ARPA, static partitioning, ICOUNT.
    where: spec=policies
    holdsIf:
      - gain(avgIpc, arpa, static-partition)[class=MEM] > 0
      - gain(avgIpc, static-partition, icount)[class=MEM] > 0
      - gain(avgIpc, arpa, static-partition)[class=MIX] > 0
      - gain(avgIpc, static-partition, icount)[class=MIX] > 0
  - id: alike-without-misses
    says: On ILP workloads the differences are small (within 5%).
    where: spec=policies, class=ILP
    holdsIf:
      - abs(gain(avgIpc, static-partition, icount)) < 5
      - abs(gain(avgIpc, arpa, icount)) < 5
  - id: arpa-matches-hill-climbing
    says: Averaged over the mixes, ARPA is at least as good as hill-climbing in every metric.
    where: spec=policies
    holdsIf:
      - gain(avgIpc, arpa, hill-climbing) >= 0
      - gain(weightedIpc, arpa, hill-climbing) >= 0
      - gain(hmeanWeightedIpc, arpa, hill-climbing) >= 0
      - gain(baselineWeightedIpc, arpa, hill-climbing) >= 0
  - id: less-in-fairness
    says: Both gain less in HMean_WIPC than in Avg_IPC.
    where: spec=policies
    holdsIf:
      - gain(hmeanWeightedIpc, hill-climbing, icount) < gain(avgIpc, hill-climbing, icount)
      - gain(hmeanWeightedIpc, arpa, icount) < gain(avgIpc, arpa, icount)
  - id: static-suits-four-threads
    says: Static partitioning gains more over ICOUNT with four threads than with two.
    where: spec=policies
    holdsIf:
      - gain(weightedIpc, static-partition, icount)[threads=4] > gain(weightedIpc, static-partition, icount)[threads=2]
      - gain(baselineWeightedIpc, static-partition, icount)[threads=4] > gain(baselineWeightedIpc, static-partition, icount)[threads=2]
  - id: larger-iq-gains-less
    says: Gains over ICOUNT shrink as the issue queue grows.
    where: spec=iq
    holdsIf:
      - adapRobGain[iq.entries=192] < adapRobGain[iq.entries=64]
      - hillGain[iq.entries=192] < hillGain[iq.entries=64]
      - arpaGain[iq.entries=192] < arpaGain[iq.entries=64]
  - id: larger-lsq-gains-less
    says: Gains over ICOUNT shrink as the load/store queue grows.
    where: spec=lsq
    holdsIf:
      - adapRobGain[lsq.entries=120] < adapRobGain[lsq.entries=40]
      - hillGain[lsq.entries=120] < hillGain[lsq.entries=40]
      - arpaGain[lsq.entries=120] < arpaGain[lsq.entries=40]
  - id: larger-rob-gains-less
    says: Gains over ICOUNT shrink as the ROB grows.
    where: spec=rob
    holdsIf:
      - adapRobGain[rob.entries=384] < adapRobGain[rob.entries=128]
      - hillGain[rob.entries=384] < hillGain[rob.entries=128]
      - arpaGain[rob.entries=384] < arpaGain[rob.entries=128]
  - id: banks-follow-the-class
    says: ARPA_AA switches off most banks on ILP workloads, and fewest on MEM.
    where: spec=banks-2-threads|banks-4-threads, policy=arpa-aa
    holdsIf:
      - banksOff[class=ILP] > banksOff[class=MIX]
      - banksOff[class=MIX] > banksOff[class=MEM]
  - id: energy-for-little-ipc
    says: ARPA_AA saves energy, at the cost of a few percent of IPC (under 5%).
    where: spec=banks-2-threads|banks-4-threads
    holdsIf:
      - energyChange < 0
      - ipcChange > -5
  - id: adapting-beats-a-small-rob
    says: On MEM workloads ARPA_AA is faster than ARPA on a ROB of a fixed, smaller size.
    where: spec=banks-2-threads|banks-4-threads, class=MEM
    holdsIf:
      - gain(avgIpc, arpa-aa, arpa-rob) > 0
  - id: bank-size
    says: Banks of 8, 16 and 32 entries save energy alike (within 3 points), and banks of 64 do worse.
    where: spec=bank-size
    holdsIf:
      - (max(energyChange over arpa-aa.bankEntries) - min(energyChange over arpa-aa.bankEntries))[arpa-aa.bankEntries=8|16|32] < 3
      - energyChange[arpa-aa.bankEntries=64] > max(energyChange over arpa-aa.bankEntries)[arpa-aa.bankEntries=8|16|32]
  - id: thresholds
    says: Of 0, 3K and 6K cycles, 3K for both thresholds gives the least energy for the weighted IPC.
    where: spec=thresholds
    holdsIf:
      - ratioChange[arpa-aa.fullRobCycles=3072, arpa-aa.fullShareCycles=3072] <= min(min(ratioChange over arpa-aa.fullRobCycles) over arpa-aa.fullShareCycles)

tables:
  - title: Avg_IPC over ICOUNT, in percent
    where: spec=policies
    over: [threads, class]
    columns:
      static-partition: gain(avgIpc, static-partition, icount)
      hill-climbing: gain(avgIpc, hill-climbing, icount)
      arpa: gain(avgIpc, arpa, icount)
  - title: Single_WIPC over ICOUNT, in percent
    where: spec=policies
    over: [threads, class]
    columns:
      static-partition: gain(weightedIpc, static-partition, icount)
      hill-climbing: gain(weightedIpc, hill-climbing, icount)
      arpa: gain(weightedIpc, arpa, icount)
  - title: HMean_WIPC over ICOUNT, in percent
    where: spec=policies
    over: [threads, class]
    columns:
      static-partition: gain(hmeanWeightedIpc, static-partition, icount)
      hill-climbing: gain(hmeanWeightedIpc, hill-climbing, icount)
      arpa: gain(hmeanWeightedIpc, arpa, icount)
  - title: Baseline_WIPC over ICOUNT, in percent
    where: spec=policies
    over: [threads, class]
    columns:
      static-partition: gain(baselineWeightedIpc, static-partition, icount)
      hill-climbing: gain(baselineWeightedIpc, hill-climbing, icount)
      arpa: gain(baselineWeightedIpc, arpa, icount)
  - title: Banks off, and IPC and energy against ARPA
    where: spec=banks-2-threads|banks-4-threads
    over: [threads, class]
    columns:
      arpa-aa banks: banksOff[policy=arpa-aa]
      adap-rob banks: banksOff[policy=adap-rob]
      arpa-aa IPC %: gain(avgIpc, arpa-aa, arpa)
      adap-rob IPC %: gain(avgIpc, adap-rob, arpa)
      arpa-rob IPC %: gain(avgIpc, arpa-rob, arpa)
      arpa-aa energy %: gain(energyPerInstruction, arpa-aa, arpa)
      adap-rob energy %: gain(energyPerInstruction, adap-rob, arpa)
      arpa-rob energy %: gain(energyPerInstruction, arpa-rob, arpa)
  - title: "Bank size: ARPA_AA against ARPA"
    where: spec=bank-size
    over: [arpa-aa.bankEntries]
    columns:
      Energy %: energyChange
      IPC %: ipcChange
      Entries off: mean(core.occupancy.robOff)[policy=arpa-aa]
  - title: "Thresholds: ARPA_AA against ARPA"
    where: spec=thresholds
    over: [arpa-aa.fullRobCycles, arpa-aa.fullShareCycles]
    columns:
      E-WIPC-R %: ratioChange
      Energy %: energyChange
      IPC %: ipcChange
  - title: "Size of the issue queue: Avg_IPC over ICOUNT, in percent"
    where: spec=iq
    over: [iq.entries]
    columns:
      adap-rob: adapRobGain
      hill-climbing: hillGain
      arpa: arpaGain
  - title: "Size of the load/store queue: Avg_IPC over ICOUNT, in percent"
    where: spec=lsq
    over: [lsq.entries]
    columns:
      adap-rob: adapRobGain
      hill-climbing: hillGain
      arpa: arpaGain
  - title: "Size of the ROB: Avg_IPC over ICOUNT, in percent"
    where: spec=rob
    over: [rob.entries]
    columns:
      adap-rob: adapRobGain
      hill-climbing: hillGain
      arpa: arpaGain
  - title: ARPA from equal shares, on MIX.2.1
    where: spec=timeline
    over: [epoch]
    columns:
      bfs CIPRE: cipre[thread=0]
      modexp CIPRE: cipre[thread=1]
      bfs entries: bound[thread=0]
      modexp entries: bound[thread=1]
