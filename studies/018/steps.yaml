# Each step of section 6.1 taken back.
name: 018-steps
machine: sonicboom
mixes: INT
policies:
  - ringboom
  - {name: no-broadcast, use: {ringboom: {loadBroadcast: false}}}
  - {name: fixed-priority, use: {ringboom: {rotatingPriority: false}}}
  - {name: rollback, use: {ringboom: {commitSnapshot: false}}}
  - {name: by-age, use: {ringboom: {bumpPriority: false}}}
  - {name: sharing, use: {ringboom: {readSharing: true}}}
  - {name: two-ports, use: {ringboom: {readPorts: 2}}}
  - {name: two-ports-sharing, use: {ringboom: {readPorts: 2, readSharing: true}}}
  - {name: two-fixed-ports, use: {ringboom: {readPorts: 2, flexiblePorts: false}}}
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
