# IPC against the ROB, with buffers to spare.
name: 004-rob
machine: {preset: swb-4wide, set: {iq.entries: 20, lsq.entries: 16}}
policies: [rob-renaming]
sweep: {rob.entries: [24, 40, 48, 96]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
