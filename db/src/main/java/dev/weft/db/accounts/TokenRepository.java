package dev.weft.db.accounts;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Saves, finds and revokes tokens. */
@Transactional
public interface TokenRepository extends Repository<StoredToken, UUID> {
  StoredToken save(StoredToken token);

  Optional<StoredToken> findById(UUID id);

  Optional<StoredToken> findByHash(String hash);

  List<StoredToken> findByAccountOrderByCreatedAt(String account);

  void deleteById(UUID id);
}
