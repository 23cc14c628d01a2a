# IPC against the number of rename buffers.
name: 004-buffers
machine: {preset: swb-4wide, set: {iq.entries: 20, lsq.entries: 16}}
policies: [merged-file, rename-register-file]
sweep: {registers.eachRename: [8, 16, 40, 48, 96, 128]}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
