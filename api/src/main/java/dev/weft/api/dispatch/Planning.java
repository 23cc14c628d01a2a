package dev.weft.api.dispatch;

import dev.weft.db.Agenda;
import dev.weft.db.Agenda.Need;
import dev.weft.db.ExperimentJob.Content;
import dev.weft.db.ExperimentJobRepository;
import dev.weft.db.ExperimentRepository;
import dev.weft.db.StoredExperiment;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Asks the planner what follows from each experiment's results so far, and queues it. */
@Component
public final class Planning extends Loop {
  private static final Logger LOG = LoggerFactory.getLogger(Planning.class);

  private final ExperimentRepository experiments;
  private final ExperimentJobRepository jobs;
  private final Agenda agenda;
  private final Dispatcher dispatcher;

  Planning(
      ExperimentRepository experiments,
      ExperimentJobRepository jobs,
      Agenda agenda,
      Dispatcher dispatcher) {
    super(Duration.ofSeconds(1));
    this.experiments = experiments;
    this.jobs = jobs;
    this.agenda = agenda;
    this.dispatcher = dispatcher;
  }

  @Override
  void turn() {
    experiments.findDueForPlanning().forEach(id -> experiments.findById(id).ifPresent(this::plan));
  }

  private void plan(StoredExperiment experiment) {
    List<Content> settled = jobs.findSettledPrerequisites(experiment.id());
    Set<String> known = jobs.findJobIds(experiment.id());
    List<Need> needs;
    try {
      needs = newNeeds(Json.read(experiment.plan(), Plan.class), settled, known);
    } catch (RuntimeException e) {
      // Planning is pure: it would fail the same way for ever, and hold up the other experiments.
      LOG.error("Cannot plan experiment {}", experiment.id(), e);
      agenda.fail(experiment.id(), "planning failed: " + e);
      return;
    }
    agenda.extend(experiment.id(), experiment.inputs(), needs);
    if (!needs.isEmpty()) {
      dispatcher.wake();
      // Some may have results already, from which more follows at once.
      wake();
    }
  }

  private static List<Need> newNeeds(Plan plan, List<Content> settled, Set<String> known) {
    Needs needs = new Needs(plan);
    return Planner.jobs(plan, StoredResults.byJobId(settled)).entrySet().stream()
        .filter(job -> !known.contains(job.getKey()))
        .map(job -> needs.describe(job.getKey(), job.getValue()))
        .toList();
  }
}
