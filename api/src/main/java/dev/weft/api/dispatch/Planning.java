package dev.weft.api.dispatch;

import dev.weft.api.chores.Lanes;
import dev.weft.api.chores.Loop;
import dev.weft.api.stored.Shelf;
import dev.weft.db.jobs.Agenda;
import dev.weft.db.jobs.Agenda.Unplanned;
import dev.weft.db.jobs.ExperimentJobs;
import dev.weft.db.jobs.Interventions;
import dev.weft.experiment.plan.Plan;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * Asks the planner what follows from each experiment's results so far, and queues it. Once nothing
 * follows, it has the experiment ended.
 */
@Component
public final class Planning extends Loop {
  private final Lanes lanes = new Lanes(this::wake);
  private final Lanes reportLanes = new Lanes(this::wake);
  private final Shelf shelf;
  private final ExperimentJobs jobs;
  private final Agenda agenda;
  private final Interventions interventions;
  private final Dispatcher dispatcher;
  private final Archiver archiver;

  Planning(
      Shelf shelf,
      ExperimentJobs jobs,
      Agenda agenda,
      Interventions interventions,
      Dispatcher dispatcher,
      Archiver archiver) {
    super(Duration.ofSeconds(1));
    this.shelf = shelf;
    this.jobs = jobs;
    this.agenda = agenda;
    this.interventions = interventions;
    this.dispatcher = dispatcher;
    this.archiver = archiver;
  }

  @Override
  protected void turn() {
    for (Unplanned due : agenda.unplanned()) {
      lanes.offer(
          due.id(),
          () -> plan(due),
          cause -> interventions.fail(due.id(), "planning failed: " + cause));
    }
    archiver.offerDue(reportLanes);
  }

  private void plan(Unplanned experiment) {
    UUID id = experiment.id();
    Plan plan = shelf.plan(id);
    // Nothing follows from part of a round, and replaying a search at each result is not cheap.
    if (plan.search() != null && agenda.putOffWhileBusy(experiment)) {
      return;
    }
    // The ids come first: one that another API adds from later results must not look obsolete.
    Set<String> known = jobs.ids(id);
    Needs needs = new Needs(plan, shelf.prerequisites(id), known);
    while (needs.hasMore() && agenda.extend(id, needs.next())) {
      dispatcher.wake();
    }
    agenda.drop(experiment, needs.obsolete());
    agenda.markPlanned(experiment, needs.expectedWork());
  }
}
