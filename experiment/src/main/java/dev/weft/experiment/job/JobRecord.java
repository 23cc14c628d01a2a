package dev.weft.experiment.job;

import org.jspecify.annotations.Nullable;

/** A job with its raw result, as users get it; the result is absent until the job has run. */
public record JobRecord(String id, Job job, @Nullable JobResult result) {}
