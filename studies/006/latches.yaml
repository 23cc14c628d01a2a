# Plain and selective latches.
name: 006-latches
machine: retention-4wide
policies:
  - rob-base-1
  - rob-base-2
  - {name: plain-2, use: {rl-fifo: {latches: 2, readPorts: 0}}}
  - {name: plain-8, use: {rl-fifo: {readPorts: 0}}}
  - {name: selective-2, use: {rl-selective-caching: {latches: 2, writePorts: 2}}}
  - {name: selective-4, use: {rl-selective-caching: {latches: 4}}}
  - {name: selective-8, use: rl-selective-caching}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
