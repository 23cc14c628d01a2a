package dev.weft.db;

import dev.weft.db.ExperimentJob.Content;
import dev.weft.db.ExperimentJob.Status;
import dev.weft.db.ExperimentJob.Tally;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads the jobs of an experiment. */
public interface ExperimentJobRepository extends Repository<ExperimentJob, Long> {
  String OF_EXPERIMENT = " from ExperimentJob n join n.job j where n.experimentId = :experiment";
  String CONTENT = "select j.id, j.definition, n.outcome, n.failure, j.result" + OF_EXPERIMENT;
  String FAILED_IF_ASKED = " and (:onlyFailed = false or n.failure is not null)";

  @Query("select n.job.id from ExperimentJob n where n.experimentId = :experiment")
  Set<String> findJobIds(UUID experiment);

  @Query(CONTENT + " and j.id = :job")
  Optional<Content> findContent(UUID experiment, String job);

  @Query(CONTENT + " and n.outcome is not null")
  List<Content> findSettled(UUID experiment);

  @Query(CONTENT + " and n.outcome is not null and n.prerequisite")
  List<Content> findSettledPrerequisites(UUID experiment);

  @Query(
      value =
          "select j.id, j.kind, n.label, n.reused, j.state = 'RUNNING', n.outcome, n.failure,"
              + " j.setbacks, j.worker, j.hostSeconds"
              + OF_EXPERIMENT
              + FAILED_IF_ASKED
              + " order by n.id",
      countQuery = "select count(*)" + OF_EXPERIMENT + FAILED_IF_ASKED)
  Page<Status> findStatuses(UUID experiment, boolean onlyFailed, Pageable page);

  /** Leaves out an experiment that has no job yet. */
  @Query(
      """
      select n.experimentId, count(*),
        count(*) filter (where n.outcome is null and j.state = 'RUNNING'),
        count(*) filter (where n.outcome = SUCCEEDED),
        count(*) filter (where n.failure is not null),
        count(*) filter (where n.reused and n.outcome = SUCCEEDED)
      from ExperimentJob n join n.job j
      where n.experimentId in :experiments
      group by n.experimentId
      """)
  List<Tally> tally(Collection<UUID> experiments);
}
