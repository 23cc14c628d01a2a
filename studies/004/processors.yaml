# The processors of Table 1. The Pentium II has the numbers of the Pentium Pro.
name: 004-processors
policies:
  - {name: ppc603, use: icount, machine: ppc603}
  - {name: ppc604, use: icount, machine: ppc604}
  - {name: ppc620, use: icount, machine: ppc620}
  - {name: power3, use: icount, machine: power3}
  - {name: r10000, use: icount, machine: r10000}
  - {name: r12000, use: icount, machine: r12000}
  - {name: alpha21264, use: icount, machine: alpha21264}
  - {name: pa8000, use: icount, machine: pa8000}
  - {name: pm1, use: icount, machine: pm1}
  - {name: pentium-pro, use: icount, machine: pentium-pro}
  - {name: k5, use: icount, machine: k5}
  - {name: k6, use: icount, machine: k6}
  - {name: m3, use: icount, machine: m3}
mixes: 1-thread
sampling: {interval: 300K, warmup: 1M, maxRegions: 3}
