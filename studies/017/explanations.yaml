threads-need-four-ports:
  cause: workloads
  text: >-
    With four read ports the loss passes 5% only with four threads (6.7%), whose IPC here is 5.5 of a possible 8. Conflicts grow with the
    accesses in a cycle, and with two ports the same mixes lose 28% where the paper's lose 12%.
