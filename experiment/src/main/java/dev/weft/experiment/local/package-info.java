/** Runs an experiment in this process, with no server. */
@NullMarked
package dev.weft.experiment.local;

import org.jspecify.annotations.NullMarked;
