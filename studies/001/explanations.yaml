gain-follows-the-gap:
  cause: workloads
  text: >-
    The gain does grow with the gap, but similar threads gain too when both are memory-bound. Their dependent
    misses fill the 32-entry issue queue, and a cap on registers also caps a thread's part of that. In three of
    the four tuples of MEM.2.6, uncapped, one thread holds 27 to 31 entries of the queue, and both are refused one
    in about 80% of cycles, but a register in only 12 to 21%. The three similar compute-bound pairs with a gap
    under 1.8 gain 0 to 5%.
plateau:
  cause: workloads
  text: >-
    The claim supposes that nothing else is scarce. Among the pairs that hold under 28 registers are MEM.2.6 and
    MIX.2.2, where the issue queue runs out before the pool does in whole tuples, and the cap relieves it as above.
    The criterion also picks too many pairs: each thread's occupancy is weighted towards the tuples in which it
    is starved, so the two figures of MEM.2.6 add up to 16 although its jobs hold 26 to 32.
gain-from-cap-2:
  cause: workloads
  text: >-
    The mean of the mixes' gains is +38%, but the mean IPC falls, because the fastest mixes weigh most in it. A
    thread with two rename registers has two results in flight, which our compute-bound kernels cannot spare: in
    pairs they lose 38% even at a cap of 4. With four threads the mean IPC passes the uncapped one between caps of
    4 and 7.
