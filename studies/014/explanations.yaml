threads-transfer-more:
  cause: workloads
  text: >-
    Transfers follow the memory-bound thread, whose waiting instructions hold most of the file, more than the number of threads. With 128 registers the
    two-thread MIX mixes make 212 and 597 in 1,000 instructions, and the ILP ones 17 and 32. With 448 registers, four ways cost four threads nothing, probably because
    three of the four make few calls and each thread's globals start in another set.
queue-beats-operations:
  cause: workloads
  text: >-
    One of the three programs decides it. With mixed transfers game is 2.8% faster, and makes a tenth fewer of them; derive and tree are 0.8 and 0.2% slower.
delay-queue-saves-most:
  cause: unknown
  text: >-
    The delay queue does remove over 90% of the spills' writes. But a spill then frees its register sooner, so more instructions are in flight (20.0 registers for 17.5
    on derive) and evict values that are still wanted: fills rise by 60 to 70% on derive and game. That costs more here than the writes did.
