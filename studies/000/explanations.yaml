order-with-misses:
  cause: workloads
  text: >-
    Our programs have phases, where the paper runs one region of each. Within a MEM tuple ARPA's throughput is
    14.5% above static partitioning's on average, and it wins 28 of the 42. But in 12 of the 14 mixes the thread
    that it favours changes with the tuple, so each thread spends its slowest phase near the floor. A thread's IPC
    is its instructions over its time, which those phases dominate.
alike-without-misses:
  cause: workloads
  text: >-
    Two mixes make the difference, ILP.2.2 (+36%) and ILP.2.6 (+86%); the other twelve average +2.8%. Both hold
    nbody, which hardly misses but has an IPC of 1 alone. Under ICOUNT it holds 46 and 52 of the 80 issue-queue
    entries, as a memory-bound thread would, and its partner runs at a quarter of its own speed.
arpa-matches-hill-climbing:
  cause: workloads
  text: >-
    ARPA moves entries until every thread commits as much for each one, which gives shares in proportion to IPC.
    Our threads' IPCs lie too far apart for that to stop above the floor: in the study's timeline the two CIPREs
    still differ fivefold there. In MIX mixes some thread is at the floor in 81% of ARPA's epochs, while under
    hill-climbing one has so little in 24%. Throughput within a tuple is the same, but with two threads the slower
    keeps 54% of its alone IPC against 74%. The decision rule was checked against worked examples.
static-suits-four-threads:
  cause: workloads
  text: >-
    ICOUNT does worst in our two-thread MIX mixes, where one memory-bound thread holds 59 of the 80 issue-queue
    entries, so static partitioning has most to mend there: it cuts that to 39. With four threads no
    thread holds more than 29, and in MEM.4 mixes weighted IPC is 0.54 under both policies.
larger-iq-gains-less:
  cause: workloads
  text: >-
    Only AdapROB goes against it, through MIX.4.1. Under ICOUNT that mix holds 41 to 43 issue-queue entries
    whatever their number, with 60 in the load/store queue, and its IPC stays near 1.8. AdapROB relieves the
    load/store queue and can then use a larger issue queue: 2.70 becomes 3.35.
energy-for-little-ipc:
  cause: workloads
  text: >-
    The loss is 0.4 points over the bound, and comes from four threads. Our ILP.4 mixes hold only 79 of the 256
    ROB entries under ARPA, so ARPA_AA switches off 25 banks. Its rule goes on until the ROB is full, or the reference thread at its
    bound, for 3K cycles of an 8K epoch. Here the ROB is then full in 28% of cycles, and at an IPC of 5.8 that costs 16%.
thresholds:
  cause: workloads
  text: >-
    With the second threshold at 0, banks go off only while the reference thread never meets its bound. That
    already switches off 100 entries and saves 6.3% of the energy for 0.1% of IPC, since these mixes hold only 113
    entries on average. At 3K, 40 more go off, the ROB is full in 22% of cycles instead of 7%, and 5.7% of IPC buys
    under two more points of energy.
