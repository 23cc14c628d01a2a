# Each program alone, for the model's inputs. 128 registers never run out, as the ROB has 128 entries.
name: 001-rates
machine: msim-8wide
mixes: [[anneal], [bfs], [cg], [chase], [hashjoin], [pagerank], [radix], [stencil], [tree], [stream],
        [align], [compress], [derive], [fft], [game], [interp], [match], [matmul], [modexp], [nbody]]
policies: [icount]
sweep: {registers.intRename: [10, 16, 32, 128]}
sampling: {interval: 1M, warmup: 2M, maxRegions: 4, tuples: 4}
