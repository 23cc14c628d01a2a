matches-a-loose-file:
  cause: workloads
  text: >-
    An instruction takes a register only if that leaves one for each older one that has not issued. With 160 registers our programs keep about 30
    to 34 such instructions waiting in their own class, and laer-medium has 32 registers to spare, so the guard refuses an issue in 55% of cycles.
    Registers not yet written are two to three times the live ones here, and 54 to 73% of them in the paper.
