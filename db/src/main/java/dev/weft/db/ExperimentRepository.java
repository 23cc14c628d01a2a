package dev.weft.db;

import dev.weft.db.StoredExperiment.Heading;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Saves and finds experiments. */
public interface ExperimentRepository extends Repository<StoredExperiment, UUID> {
  StoredExperiment save(StoredExperiment experiment);

  Optional<StoredExperiment> findById(UUID id);

  Optional<Heading> findHeadingById(UUID id);

  Page<Heading> findByOrderByCreatedAtDescIdAsc(Pageable page);

  /** Unfinished experiments that have new results to plan from, or nothing left to wait for. */
  @Query(
      nativeQuery = true,
      value =
          """
          select id from experiment e
          where finished_at is null
            and (inputs > planned_inputs or not exists
              (select 1 from experiment_job where experiment_id = e.id and outcome is null))
          order by created_at
          """)
  List<UUID> findDueForPlanning();
}
