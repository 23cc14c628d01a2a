title: Sharing policies and back ends at equal area
paper: Weft's own crossing of the policies of 000 with the designs of 008, 012, 015 and 017
about: >-
  Four threads on smt-8wide, whose merged files have 64 rename registers each. Every other back end has as many as fit in the same area of
  the whole core, up to one for each ROB entry. The two renamers gained most for their area in the study of renamers, and the three files are
  the proposals that lost least in their papers' studies. The mixes are the first two of each class, and gains are over the merged file under ICOUNT.
  The regions are short, so ARPA has epochs of 8,192 cycles.

specs:
  icount: &quick
    mixes: [MIX.4.3]
    sampling: {interval: 200K, warmup: 500K, maxRegions: 1}
  flush: *quick
  dcra: *quick
  arpa:
    mixes: [MIX.4.3]
    sampling: {interval: 200K, warmup: 500K, settle: 1M, maxRegions: 1}

define:
  reference: weightedIpc[spec=icount, policy=merged]
  gained: 100 * mean(weightedIpc / reference - 1)
  backEndGain: 100 * mean(weightedIpc / weightedIpc[policy=merged] - 1)
  addedArea: mean(area - area[policy=merged])

figures:
  - {what: "ARPA over ICOUNT in weighted IPC, on the merged file", in: "000, Fig. 8", paper: +14.0%,
     where: "spec=arpa, policy=merged", ours: "gained"}

claims:
  - id: equal-area
    says: No back end is larger than the merged file's core.
    holdsIf:
      - max(max(addedArea over policy) over spec) <= 0
  - id: early-release-pays
    says: Under ICOUNT, early release is a better use of area than more registers.
    where: spec=icount
    holdsIf:
      - max(backEndGain over policy)[policy=cherry|reuse] > 0
  - id: fewer-ports-pay
    says: Under every policy, some file of fewer ports and more registers beats the merged one.
    holdsIf:
      - min(max(backEndGain over policy)[policy=mstage|norcs|banked] over spec) > 0
  - id: gains-overlap
    says: Flush frees registers itself, so MStage's larger file gains less beside it than under ICOUNT.
    where: policy=mstage
    holdsIf:
      - backEndGain[spec=flush] < backEndGain[spec=icount]

tables:
  - title: Each policy on each back end
    over: [spec, policy]
    columns:
      IPC: mean(throughput)
      Weighted gain %: gained
      Fairness: mean(fairness)
      Energy an instruction %: 100 * mean(energyPerInstruction / energyPerInstruction[spec=icount, policy=merged] - 1)
      Added area, mm²: addedArea
