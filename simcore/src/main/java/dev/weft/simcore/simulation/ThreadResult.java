package dev.weft.simcore.simulation;

import java.util.SortedMap;

/**
 * What one thread did over the measured part of its region.
 *
 * @param cycles from its region's start to that region's end, or to the end of the run
 * @param finished whether it reached the end of its region
 * @param counters events by name. {@code commitCycles} and the {@code stall.*} counters add up to
 *     {@code cycles}; {@code occupancy.*} are entries summed over cycles; {@code refused.*} are
 *     cycles in which dispatch lacked that resource.
 * @param marks recorded in detail only for a thread that runs alone
 */
public record ThreadResult(
    long instructions,
    long cycles,
    boolean finished,
    SortedMap<String, Long> counters,
    CycleMarks marks) {}
