package dev.weft.simcore.simulation;

import dev.weft.simcore.pipeline.Epoch;
import java.util.List;
import java.util.SortedMap;

/**
 * The outcome of a run. Settling and warm-up are outside every figure.
 *
 * @param cycles from when the first thread entered its region to the end of the run
 * @param counters the threads' counters added up over those cycles, with any looping included
 */
public record SimulationResult(
    long cycles,
    List<ThreadResult> threads,
    SortedMap<String, Long> counters,
    List<Epoch> epochs) {}
