package dev.weft.experiment.job;

import java.util.SortedMap;

/**
 * A machine and a policy with every value spelt out, so that no preset or default is needed to read
 * it.
 *
 * @param machine each setting's value
 * @param mechanisms each mechanism's parameter values, by mechanism id
 * @param versions the model version of the core and of each mechanism
 */
public record Core(
    SortedMap<String, String> machine,
    SortedMap<String, SortedMap<String, String>> mechanisms,
    SortedMap<String, Integer> versions) {}
