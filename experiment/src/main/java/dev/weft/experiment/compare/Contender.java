package dev.weft.experiment.compare;

import dev.weft.experiment.job.Workload;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An experiment, as far as a comparison needs it. */
public final class Contender {
  final String id;
  final Plan plan;
  final Report report;

  private final Map<Place, Report.Row> rows = new HashMap<>();

  private record Place(String mix, String policy, Map<String, Object> sweep) {}

  /** One mix under one variant, with all that decided its figures. */
  record Side(Plan plan, Report report, Plan.Mix mix, Plan.Variant variant, Report.Row row) {}

  /** Takes a report that was built from the plan. */
  public Contender(String id, Plan plan, Report report) {
    this.id = id;
    this.plan = plan.showing(report.policies());
    this.report = report;
    List<Plan.Cell> cells = this.plan.cells();
    for (int i = 0; i < cells.size(); i++) {
      rows.put(place(cells.get(i).mix(), cells.get(i).variant()), report.rows().get(i));
    }
  }

  Side side(Plan.Mix mix, Plan.Variant variant) {
    return new Side(
        plan, report, mix, variant, Objects.requireNonNull(rows.get(place(mix, variant))));
  }

  List<Workload> workloadsOf(Plan.Mix mix) {
    return mix.threads().stream().map(plan.workloads()::get).toList();
  }

  private static Place place(Plan.Mix mix, Plan.Variant variant) {
    return new Place(mix.name(), variant.policy(), variant.sweep());
  }
}
