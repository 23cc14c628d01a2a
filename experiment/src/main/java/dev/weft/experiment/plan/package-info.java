/**
 * A validated experiment, and the jobs that follow from it.
 *
 * <p>{@code Planner.jobs(plan, results)} is a pure function of a {@link Plan} and the results so
 * far, by job id. It gives, by id, every job that can be named yet, finished or not. Call it again
 * as results arrive: profiles lead to checkpoints, those to alone runs, and those to the mix runs.
 * The experiment is over when every job that it gives has a result.
 */
@NullMarked
package dev.weft.experiment.plan;

import org.jspecify.annotations.NullMarked;
