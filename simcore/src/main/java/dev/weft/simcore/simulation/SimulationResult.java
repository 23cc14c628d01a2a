package dev.weft.simcore.simulation;

import dev.weft.simcore.pipeline.Epoch;
import dev.weft.simcore.pipeline.Passage;
import java.util.List;
import java.util.SortedMap;

/**
 * The outcome of a run. Settling and warm-up are outside every figure.
 *
 * @param cycles from when the first thread entered its region to the end of the run
 * @param counters the threads' counters added up over those cycles, with any looping included
 * @param trace the instructions of the {@link TraceWindow}, if one was given
 */
public record SimulationResult(
    long cycles,
    List<ThreadResult> threads,
    SortedMap<String, Long> counters,
    List<Epoch> epochs,
    List<Passage> trace) {}
