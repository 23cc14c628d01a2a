/** Turns job results into metrics and a report. */
@NullMarked
package dev.weft.experiment.report;

import org.jspecify.annotations.NullMarked;
