loss-follows-accesses:
  cause: workloads
  text: >-
    The reduced-port file loses over 4% on one program only (modexp, 10%), and under 2% on the two busiest, whose accesses are shared between the two
    files. BAIS loses most on fft, game and matmul, which are among the busiest. Why it follows them less in the paper we do not know.
cost-order:
  cause: unknown
  text: >-
    BAIS's files take 4.06 mm² where the plain banks take 1.10. Most of that is its arbiters: our model gives every bank a cell of select logic for each
    operand in the issue queue. The paper sizes them from its own select circuit.
