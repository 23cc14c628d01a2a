/**
 * Turns job results into metrics and a report.
 *
 * <p>{@code ReportBuilder.build(plan, results)} is a pure function of a plan and the results so
 * far, by job id; rows whose jobs failed or have not run are partial. {@code
 * ReportFormat.CSV.render(report)} gives its text, as do {@code JSON} and {@code TABLE}.
 */
@NullMarked
package dev.weft.experiment.report;

import org.jspecify.annotations.NullMarked;
