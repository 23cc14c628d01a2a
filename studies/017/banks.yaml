# Table 4.4.
name: 017-banks
machine: banked-4wide
mixes: INT
policies:
  - {name: monolithic, use: icount}
  - {name: 8B2R4WYY, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 4}}}
  - {name: 8B2R2WYY, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 2}}}
  - {name: 4B2R2WYY, use: {banked-speculative: {banks: 4, readPorts: 2, writePorts: 2}}}
  - {name: 8B2R1WYY, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 1}}}
  - {name: 8B2R2WNY, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 2, bypassSkip: false}}}
  - {name: 8B2R2WYN, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 2, readSharing: false}}}
  - {name: 8B2R2WNN, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 2, bypassSkip: false, readSharing: false}}}
  - {name: issue-aware, use: banked-issue-aware}
  - {name: fifo, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 2}}, set: {rename.freeList: fifo}}
  - {name: random, use: {banked-speculative: {banks: 8, readPorts: 2, writePorts: 2}}, set: {rename.freeList: random}}
  - in-order
  - {name: in-order-banked, use: in-order+banked-speculative}
  - {name: scalar, use: in-order, set: {width: 1}}
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
