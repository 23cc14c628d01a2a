package dev.weft.api.experiments;

import dev.weft.api.access.Caller;
import dev.weft.db.experiments.Selection;
import io.swagger.v3.oas.annotations.Parameter;
import jakarta.validation.constraints.Pattern;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;

/** What a list of experiments, or of their results, can be narrowed by. */
public record ExperimentFilter(
    @Parameter(description = "Only this group's") @Nullable String group,
    @Parameter(description = "Only those that this user submitted") @Nullable String owner,
    @Parameter(description = "Only those with this tag") @Nullable String tag,
    @Parameter(description = "Only those that run this workload") @Nullable String workload,
    @Parameter(description = "Only those that use this mechanism") @Nullable String mechanism,
    @Parameter(description = "Only those in this state")
        @Pattern(
            regexp = "queued|running|succeeded|failed|cancelled",
            message = "use queued, running, succeeded, failed or cancelled")
        @Nullable String state,
    @Parameter(description = "Submitted on this day, in UTC, or later")
        @DateTimeFormat(pattern = DAY)
        @Nullable LocalDate since,
    @Parameter(description = "Submitted on this day, in UTC, or earlier")
        @DateTimeFormat(pattern = DAY)
        @Nullable LocalDate until,
    @Parameter(description = "A part of the name or of a tag, in any letter case")
        @Nullable String text) {

  private static final String DAY = "yyyy-MM-dd";

  /** The experiments that the caller may see and that meet every condition. */
  public Selection selectionFor(Caller caller) {
    return caller
        .experiments()
        .group(folded(group))
        .owner(folded(owner))
        .tag(tag)
        .workload(folded(workload))
        .mechanism(folded(mechanism))
        .state(state)
        .created(startOf(since), startOf(until == null ? null : until.plusDays(1)))
        .text(text);
  }

  private static @Nullable String folded(@Nullable String name) {
    return name == null ? null : name.strip().toLowerCase(Locale.ROOT);
  }

  private static @Nullable Instant startOf(@Nullable LocalDate day) {
    return day == null ? null : day.atStartOfDay(ZoneOffset.UTC).toInstant();
  }
}
