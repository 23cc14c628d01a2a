# Two programs that make no calls.
name: 014-loops
machine: {preset: vca-4wide, set: {registers.eachRename: 192}}
policies: [{name: full, use: icount}, {name: ideal, use: ideal-windows}]
mixes: [INT.compress, FP.fft]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
