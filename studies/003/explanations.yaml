one-or-two-is-best:
  cause: workloads
  text: >-
    One entry already lets the hits through. More should slow the thread that streams, but in all these mixes save
    MIX.4.3 fewer than two entries are in use on average, so even 12 reserved leave it room. With four threads the gains from 1 to 8
    entries lie within 0.1 points of each other, and with eight all are under 0.3%, so which is best is noise.
more-threads-gain-more:
  cause: workloads
  text: >-
    Our mixes are bound by the 32-entry issue queue, not by the write buffer. In the median eight-thread job the
    queue is full, and a thread is refused an entry in 98% of cycles. A program with dependent misses holds most
    of it: hashjoin has 22 entries in MIX.8.2, and stream, left with 2, commits too few stores to fill the
    buffer. With flush to clear the queue, that mix's IPC goes from 0.47 to 4.06, stores are blocked in 8.7%
    of cycles, and one reserved entry brings that to 0.5% (two tuples, outside this study). The same clog is why
    all our gains are far below the paper's, and why the claims that hold do so narrowly with eight threads.
others-are-unaffected:
  cause: workloads
  text: >-
    The exceptions are ILP.4.5 and ILP.4.2. They fill the buffer in under 5% of cycles, but at an IPC above 3,
    and each gains about the share of cycles in which a store was blocked: 4.35% for 4.35%, and 2.2% for 1.9%.
    Every mix that is blocked in under 1% of cycles changes by less than 0.3%.
