more-latches-approach-the-baseline:
  cause: workloads
  text: >-
    Eight selective latches beat the two-cycle ROB on most integer programs, and lose under 2.1% on 17 of the 20. The mean is set by bfs, nbody and pagerank (6 to 9%), probably because a
    value that misses the latches waits there for its commit, behind a cache miss or a long division.
