branches-need-the-queue:
  cause: workloads
  text: >-
    Four memory-bound integer programs with an IPC under 0.6 make up 71% of the harmonic mean's time, and gain almost nothing from either scheme.
    In the arithmetic mean, too, the extended scheme leads by less on the integer programs (1.0 points) than on the others (2.0).
idle-registers:
  cause: workloads
  text: >-
    The integer programs have 5.7 to 5.9 idle registers at every size, and the extended scheme removes 1.3 to 1.6 of them. The 4.3 that are left do
    not change with the size either, as is to be expected of values whose next version has not been renamed, which no scheme here can free.
fewer-registers:
  cause: workloads
  text: >-
    With under two idle registers to remove, against the paper's 46% of those in use, the scheme cannot stand in for eight.
