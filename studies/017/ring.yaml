# Table 5.1.
name: 017-ring
machine: banked-4wide
mixes: INT
policies:
  - {name: monolithic, use: icount}
  - {name: RS64-256R4, use: {ringscalar: {}}, set: {registers.int: 256, iq.entries: 64}}
  - {name: RS48-128R8, use: {ringscalar: {readPorts: 8}}, set: {registers.int: 128, iq.entries: 48}}
  - {name: RS48-128R4, use: {ringscalar: {}}, set: {registers.int: 128, iq.entries: 48}}
  - {name: RS48-128R2, use: {ringscalar: {readPorts: 2}}, set: {registers.int: 128, iq.entries: 48}}
  - {name: two-waiting, use: {ringscalar: {twoWaitingEntries: 4}}, set: {registers.int: 128, iq.entries: 64}}
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
