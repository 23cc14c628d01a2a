# Chapter 6.
name: 005-rob
machine: rob-4wide
policies:
  - rob-base-1
  - rob-base-2
  - rob-base-partial-bypass
  - rob-no-read-ports
  - {name: fifo-8-1, use: {rl-fifo: {readPorts: 1}}}
  - {name: fifo-8-2, use: rl-fifo}
  - {name: fifo-8-16, use: {rl-fifo: {readPorts: 16}}}
  - {name: fifo-16-16, use: {rl-fifo: {latches: 16, readPorts: 16}}}
  - {name: lru-8-16, use: {rl-lru: {readPorts: 16}}}
  - {name: lru-16-16, use: {rl-lru: {latches: 16, readPorts: 16}}}
  - {name: lru-flush-all, use: {rl-lru: {readPorts: 16, flush: rl-flush-all}}}
  - {name: random-8-16, use: {rl-random: {readPorts: 16}}}
  - rob-distributed
  - {name: small, use: {rob-distributed: {aluEntries: 8, multiplyEntries: 4, fpMultiplyEntries: 4, loadEntries: 16}}}
  - rob-distributed-rl
  - rob-distributed-inorder-fu
  - rl-distributed
  - {name: unlimited, use: {rob-distributed: {aluEntries: 96, multiplyEntries: 96, fpAddEntries: 96, fpMultiplyEntries: 96, loadEntries: 96}}}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
