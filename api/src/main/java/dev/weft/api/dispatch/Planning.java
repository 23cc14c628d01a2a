package dev.weft.api.dispatch;

import dev.weft.api.chores.Lanes;
import dev.weft.api.chores.Loop;
import dev.weft.api.stored.Shelf;
import dev.weft.db.jobs.Agenda;
import dev.weft.db.jobs.Agenda.Unplanned;
import dev.weft.db.jobs.ExperimentJobs;
import dev.weft.db.jobs.Interventions;
import java.time.Duration;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Asks the planner what follows from each experiment's results so far, and queues it. Once nothing
 * follows, it has the experiment ended.
 */
@Component
public final class Planning extends Loop {
  /** Jobs added in one transaction, during which no result can be taken in. */
  private static final int BATCH = 500;

  private static final Logger LOG = LoggerFactory.getLogger(Planning.class);

  private final Lanes lanes = new Lanes(this);
  private final Lanes reportLanes = new Lanes(this);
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
    agenda.unplanned().forEach(experiment -> lanes.offer(experiment.id(), () -> plan(experiment)));
    archiver.offerDue(reportLanes);
  }

  private void plan(Unplanned experiment) {
    UUID id = experiment.id();
    Needs needs;
    try {
      needs = new Needs(shelf.plan(id), shelf.prerequisites(id), jobs.ids(id));
    } catch (DataAccessException | TransactionException passing) {
      throw passing;
    } catch (RuntimeException | OutOfMemoryError e) {
      // Planning is pure: it would fail the same way for ever.
      LOG.error("Cannot plan experiment {}", id, e);
      interventions.fail(id, "planning failed: " + e);
      return;
    }
    for (int from = 0;
        from < needs.count() && agenda.extend(id, needs.part(from, BATCH));
        from += BATCH) {
      dispatcher.wake();
    }
    agenda.markPlanned(experiment, needs.expectedWork());
  }
}
