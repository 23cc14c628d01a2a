package dev.weft.db.accounts;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Finds, makes and deletes groups. */
@Transactional
public interface GroupRepository extends Repository<ResearchGroup, String> {
  boolean existsById(String name);

  List<ResearchGroup> findByOrderByName();

  /** Returns 0 if the name is taken. */
  @Modifying
  @Query(
      nativeQuery = true,
      value = "insert into research_group values (?1) on conflict do nothing")
  int create(String name);

  /** Returns 0 if the group still has an experiment or a workload. */
  @Modifying
  @Query(
      nativeQuery = true,
      value =
          """
          delete from research_group where name = ?1
            and not exists (select 1 from experiment where group_name = ?1)
            and not exists (select 1 from workload where group_name = ?1)
          """)
  int deleteIfEmpty(String name);
}
