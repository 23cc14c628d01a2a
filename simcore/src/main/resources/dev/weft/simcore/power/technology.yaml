# Weft's standard technology: a 0.18 um process, the one for which absolute energies are published.
# docs/energy.md gives the formulas. Copy this file, change it, and name it under "technology".
#
# Energies are in fJ. Lengths are in wire tracks, and areas in um^2.
#
# Sources, of which only conventional structures and printed circuits are used, and never a saving:
# [Balkan]  Balkan, Ergin, Ponomarev and Ghose, "Selective Writeback: Improving Processor Performance
#           and Energy-Efficiency", Table 2. We take its file for 64 x 64 bits with 8 read and 4 write
#           ports, so that a cell is 15 tracks high and 19 wide.
# [Kucuk]   Kucuk's dissertation on the low-power datapath (Binghamton, 2004), chapters 5 and 7.
# [Naresh]  Kothinti Naresh, Palframan and Lipasti, "CRAM: Coded Registers for Amplified
#           Multiporting", section 1.
# [Tseng]   Tseng, "Banked Microarchitectures for Complexity-Effective Superscalar Microprocessors",
#           equation 5.1 and Table 5.1.
# [Yamada]  Yamada, "Register Files of Superscalar Processors for Area and Energy Efficiency",
#           Table 9.1.

# A track, in um. [Yamada]: the 10R5W and 5R5W cells give 0.085 at 15 nm, here times 12.
wire.pitch: 1.02
# Sending a bit along one track. Our estimate: half of ram.writeBitLine, as half the bits change.
wire.energy: 0.35

# A cell without ports, in tracks. [Tseng]: the values with which the equation gives the table.
ram.cellHeight: 3
ram.cellWidth: 3
# For each address bit. [Balkan]: 724 / 6.
ram.decoder: 120.7
# For each track of word line. [Balkan]: 1242 / (64 x 19).
ram.wordLine: 1.021
# For each bit read. [Balkan]: 14592 / 64.
ram.senseAmp: 228
# For each track of bit line in a read. [Balkan]: (9184 + 3456) / (64 x 64 x 15).
ram.readBitLine: 0.2057
# For each bit written. [Balkan]: 8800 / 64.
ram.writeCell: 137.5
# For each track of bit line in a write. [Balkan]: 42473 / (64 x 64 x 15).
ram.writeBitLine: 0.6913
# The most entries on one bit line; a longer array is cut into subarrays. Our estimate.
ram.subarrayRows: 256

# A read's time, in ps. For each address bit: [Kucuk] has 150 for a rename table of 32 entries.
delay.decoder: 30
# Its sense amplifiers. Our estimate.
delay.fixed: 100
# For each track of wire that it passes. [Naresh]: 128 x 64 bits take 1.5 times as long with 12 ports as with 3.
delay.wire: 0.118
# A shadow bit beside a register's, in tracks^2. [Balkan], section 3.6: 26.5% of a cell of 15 x 19.
shadow.area: 75.5
# Comparing one stored bit with a search key, besides the key's wire. Our estimate.
cam.compare: 5

# One comparison of two 8-bit tags, and one comparator. [Kucuk], Tables 5-2 and 5-3: the only printed energies
# of that datapath. The pull-down circuit goes by equal bits, and the other by equal low bits in whole pairs.
compare.pullDown.0: 709.2
compare.pullDown.1: 671.0
compare.pullDown.2: 631.7
compare.pullDown.3: 593.1
compare.pullDown.4: 551.3
compare.pullDown.5: 513.2
compare.pullDown.6: 470.8
compare.pullDown.7: 432.7
compare.pullDown.8: 7.7
compare.pullDown.area: 500
compare.onMatch.0: 8.2
compare.onMatch.2: 142.5
compare.onMatch.4: 473.8
compare.onMatch.6: 792.0
compare.onMatch.8: 889.1
compare.onMatch.area: 642
# The share of a segmented bit line's load that its through wire keeps. Modelled: our estimate.
segment.throughShare: 0.3
# A segment's switches, in entries. [Kucuk]: segments of 8 entries add 5% to the area.
segment.switchArea: 0.4
# One bit through a pipeline latch, and that latch's area. Our estimates.
latch.energy: 30
latch.area: 60

# The clock of 1 um^2 of pipeline for a cycle. Our estimate.
clock.energy: 0.025

# What a cell leaks in a cycle. Our estimate.
leakage.cell: 0.1
# What each port adds, as a fraction of that. [Naresh]: 12 ports leak 1.95 times as much as 3.
leakage.port: 0.1545
# What 1 um^2 of logic leaks in a cycle. Our estimate.
leakage.logic: 0.005

# Everything from here on is our estimate.

# Bits in an address, in a decoded instruction, and in a ROB entry beside its PC and registers.
bits.address: 48
bits.decoded: 64
bits.status: 16

# Decoding an instruction, and one decoder.
decode.energy: 20000
decode.area: 250000
# The select logic for one issue-queue entry and one issue port.
select.energy: 100
select.area: 500
# The tracks of result bus that pass one functional unit.
bypass.length: 400

# One operation.
energy.alu: 40000
energy.control: 30000
energy.multiply: 250000
energy.divide: 800000
energy.address: 30000
energy.fpAdd: 150000
energy.fpMove: 30000
energy.fpMultiply: 300000
energy.fpFused: 400000
energy.fpDivide: 1200000
energy.fpSqrt: 2000000

# One unit.
area.alu: 500000
area.multiply: 2000000
area.memory: 400000
area.fpAdd: 1500000
area.fpMultiply: 3500000
