# Figure 4-10.
name: 017-smt
machine:
  preset: banked-4wide
  set:
    width: 8
    rob.entries: 512
    lsq.entries: 128
    registers.int: 512
    registers.fpRename: 256
    units.alu: 8
    units.memory: 4
mixes: [INT.align, INT.compress, INT.derive, INT.game, INT.interp, INT.match, INT.modexp, ILP.2.1, ILP.2.3, ILP.2.5, ILP.2.7, ILP.4.1, ILP.4.2, ILP.4.5]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 3}
policies:
  - {name: monolithic, use: icount}
  - {name: 16B2R2WYY, use: {banked-speculative: {banks: 16, readPorts: 2, writePorts: 2}}}
  - {name: 16B4R2WYY, use: {banked-speculative: {banks: 16, readPorts: 4, writePorts: 2}}}
