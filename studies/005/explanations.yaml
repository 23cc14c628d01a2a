latches-not-ports:
  cause: workloads
  text: >-
    The two-cycle ROB costs our programs 1.1% where the paper's lose 3.5%, and a tenth of our operands come from the ROB where 5.9% of theirs do.
    With 16 LRU latches, 10 of 1,000 instructions still wait for a late forward.
