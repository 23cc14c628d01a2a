many-are-transient:
  cause: workloads
  text: >-
    Of the results, 74% are short-lived and 57% have at most one consumer, but that consumer has issued by the writeback for only 46%,
    and a branch comes before the renamer in two fifths of those. The integer programs have a branch or jump in every six instructions.
long-blocks-gain-more:
  cause: workloads
  text: >-
    Our floating-point kernels do gain more, as they are shorter of registers, but they drop less. Only 64% of their results are
    short-lived, against 80%, and for only 31% has the consumer issued by the writeback, against 54%.
period-500-suffices:
  cause: workloads
  text: >-
    Periods of 500 and 1,000 are within 0.3% of the ideal. In 5,000 cycles some programs write more lines of one set than it has ways, and
    each time that costs a rollback: 24 in a million instructions, against 0.6 at 1,000 cycles. The paper does not say what happens to such a store.
