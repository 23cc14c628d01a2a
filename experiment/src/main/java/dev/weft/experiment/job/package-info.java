/**
 * The units of work and their results, which are also the messages between API and workers.
 *
 * <p>{@code JobRunner.run(job, blobs, cancelled)} gives a {@link JobResult}. A guest fault or a
 * stuck pipeline is a failed result. It throws {@code IOException} when the blob store fails, which
 * is worth another attempt, and {@code CancellationException} once {@code cancelled} is true.
 */
@NullMarked
package dev.weft.experiment.job;

import org.jspecify.annotations.NullMarked;
