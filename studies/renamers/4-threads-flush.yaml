# The same under flush, which frees registers in another way.
name: renamers-4-threads-flush
machine: swb-4wide
policies:
  - {name: merged-file, use: flush+merged-file}
  - {name: swb-checkpointed, use: flush+swb-checkpointed}
  - {name: crf-combined, use: flush+crf-combined}
  - {name: cherry-registers, use: flush+cherry-registers}
  - {name: last-use-extended, use: flush+last-use-extended}
  - {name: laer, use: flush+laer}
  - {name: version-reuse-redefine, use: flush+version-reuse-redefine}
mixes: [MEM.4.1, MEM.4.2, MIX.4.1, MIX.4.2, ILP.4.1, ILP.4.2]
sampling: {interval: 300K, warmup: 1M, maxRegions: 3, tuples: 3}
