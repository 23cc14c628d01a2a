/** What an experiment would cost, found without running or storing anything. */
@NullMarked
package dev.weft.experiment.dryrun;

import org.jspecify.annotations.NullMarked;
