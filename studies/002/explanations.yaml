little-elsewhere:
  cause: window
  text: >-
    Most of it is MIX.4.4 and MIX.4.7, through one tuple each. In it bfs runs a phase that holds 4% of its
    instructions and fills the write buffer with misses: it has 15 of the 16 entries, and the buffer is full in 95%
    of cycles or more, against 13% or less in the other tuples. With four tuples for four regions, that one meeting
    has from 26% to 80% of the weight in the figures of the threads that it blocks. So these two mixes do hold a
    program that scatters stores, and their gains are overstated, as is the mean over four-thread mixes.
more-threads-gain-more:
  cause: workloads
  text: >-
    With eight threads our mixes are bound by the 32-entry issue queue, not by the write buffer. The loss with 32 entries
    is not due to partitioning: the paper's combination there has a cap of 10, and its cap alone one of 9. In
    MIX.8.3 the queue is always full, and memory-bound threads hold more of it under the higher cap. IPC falls
    from 1.364 to 1.159 for that alone, while partitioning adds under 0.5% at either cap (run outside this study). With
    16 entries the four-thread mean is raised by the two mixes explained above.
