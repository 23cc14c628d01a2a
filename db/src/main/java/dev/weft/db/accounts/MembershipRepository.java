package dev.weft.db.accounts;

import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Finds and changes who belongs to which group. */
@Transactional
public interface MembershipRepository extends Repository<Membership, Long> {
  /** In the order joined. */
  List<Membership> findByAccountOrderById(String account);

  List<Membership> findByGroupNameOrderByAccount(String group);

  @Modifying(clearAutomatically = true)
  @Query(
      nativeQuery = true,
      value =
          """
          insert into membership (account, group_name, admin) values (?1, ?2, ?3)
          on conflict (account, group_name) do update set admin = excluded.admin
          """)
  void put(String account, String group, boolean admin);

  /** Returns how many there were. */
  long deleteByAccountAndGroupName(String account, String group);
}
