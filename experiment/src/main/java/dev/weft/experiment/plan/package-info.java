/** A validated experiment, and the jobs that follow from it. */
@NullMarked
package dev.weft.experiment.plan;

import org.jspecify.annotations.NullMarked;
