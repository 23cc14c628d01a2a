package dev.weft.db.accounts;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Finds and changes accounts. Each change touches one column, so none can undo another. */
@Transactional
public interface AccountRepository extends Repository<Account, String> {
  Optional<Account> findById(String name);

  Optional<Account> findByEmail(String email);

  List<Account> findByOrderByName();

  /** Returns 0 if the name is taken. */
  @Modifying
  @Query(
      nativeQuery = true,
      value = "insert into account (name, operator) values (?1, false) on conflict do nothing")
  int create(String name);

  @Modifying(clearAutomatically = true)
  @Query(nativeQuery = true, value = "update account set password_hash = ?2 where name = ?1")
  void setPasswordHash(String name, String hash);

  @Modifying(clearAutomatically = true)
  @Query(nativeQuery = true, value = "update account set email = ?2 where name = ?1")
  void setEmail(String name, @Nullable String email);

  @Modifying(clearAutomatically = true)
  @Query(nativeQuery = true, value = "update account set operator = ?2 where name = ?1")
  void setOperator(String name, boolean operator);

  void deleteById(String name);
}
