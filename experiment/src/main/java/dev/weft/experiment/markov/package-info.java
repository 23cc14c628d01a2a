/** The rename file's Markov model, on given or measured rates, beside what was simulated. */
@NullMarked
package dev.weft.experiment.markov;

import org.jspecify.annotations.NullMarked;
