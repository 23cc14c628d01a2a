package dev.weft.db.blobs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

/** Saves, finds and deletes uploaded workloads. */
public interface WorkloadRepository extends Repository<StoredWorkload, String> {
  StoredWorkload save(StoredWorkload workload);

  Optional<StoredWorkload> findById(String id);

  List<StoredWorkload> findByOrderById();

  List<StoredWorkload> findByPublishedTrueOrGroupNameInOrderById(Collection<String> groups);

  long countByGroupName(String group);

  void deleteById(String id);
}
