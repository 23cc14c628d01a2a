package dev.weft.db.blobs;

import dev.weft.db.Text;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The record of the blob store's files. */
@Component
public class BlobRegister {
  /** A backup shares this lock, so that no file of its snapshot is collected under it. */
  public static final long COLLECTION_LOCK = 0x626c6f62;

  private static final String STALE = "touched_at < now() - ? * interval '1 s'";

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;

  BlobRegister(JdbcClient jdbc, TransactionTemplate transactions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  /** Must precede writing or relying on a file. It waits for a collection of it to end. */
  public void touch(String hash) {
    jdbc.sql(
            "insert into blob (hash) values (?) on conflict (hash) do update set touched_at = now()")
        .param(hash)
        .update();
  }

  /** Notes that a file is whole. */
  public void stored(String hash, long size) {
    jdbc.sql("update blob set size = ?, touched_at = now() where hash = ?")
        .params(size, hash)
        .update();
  }

  /** Notes that a group has shown that it has a file's content. */
  public void uploaded(String group, String hash) {
    jdbc.sql(
            """
            insert into upload (group_name, hash) values (?, ?)
            on conflict (hash, group_name) do update set touched_at = now()
            """)
        .params(group, hash)
        .update();
  }

  /** Tells whether a group has uploaded a file, and if so puts off its collection. */
  public boolean claim(String group, String hash) {
    String sql = "update upload set touched_at = now() where group_name = ? and hash = ?";
    return jdbc.sql(sql).params(Text.storable(group), hash).update() > 0;
  }

  public List<String> uploadersOf(String hash) {
    return jdbc.sql("select group_name from upload where hash = ?")
        .param(hash)
        .query((row, number) -> row.getString(1))
        .list();
  }

  /** Tells whether a file is an input or a checkpoint of some experiment's jobs. */
  public boolean servesAJob(String hash) {
    return jdbc.sql(
            """
            select exists (select 1 from experiment_blob where hash = :hash)
                or exists (select 1 from job_blob where hash = :hash)
            """)
        .param("hash", hash)
        .query(Boolean.class)
        .single();
  }

  /** The size of a group's uploads and of the checkpoints that were made for it. */
  public long bytesOf(String group) {
    return jdbc.sql(
            """
            select coalesce(sum(size), 0) from blob where hash in (
              select hash from upload where group_name = :group
              union all select hash from job_blob where group_name = :group)
            """)
        .param("group", group)
        .query(Long.class)
        .single();
  }

  /**
   * Forgets up to {@code most} files that nothing has used or touched for {@code grace}, and has
   * each deleted before anyone can store it again. Returns their number.
   */
  public int collect(Duration grace, int most, Consumer<String> deleteFile) {
    return Objects.requireNonNull(
        transactions.execute(
            status -> {
              String lock = "select pg_try_advisory_xact_lock(?)";
              if (!jdbc.sql(lock).param(COLLECTION_LOCK).query(Boolean.class).single()) {
                return 0;
              }
              forgetUnusedUploads(grace);
              List<String> hashes = forgetUnusedBlobs(grace, most);
              hashes.forEach(deleteFile);
              return hashes.size();
            }));
  }

  private void forgetUnusedUploads(Duration grace) {
    String unused =
        """
         and not exists (select 1 from experiment_blob b join experiment e on e.id = experiment_id
                         where b.hash = u.hash and e.group_name = u.group_name)
         and not exists (select 1 from workload_blob b join workload w on w.id = workload_id
                         where b.hash = u.hash and w.group_name = u.group_name)
        """;
    jdbc.sql("delete from upload u where " + STALE + unused).param(grace.toSeconds()).update();
  }

  private List<String> forgetUnusedBlobs(Duration grace, int most) {
    String unused =
        Stream.of("upload", "experiment_blob", "workload_blob", "job_blob")
            .map(table -> " and not exists (select 1 from " + table + " where hash = b.hash)")
            .collect(Collectors.joining());
    String chosen =
        "select hash from blob b where " + STALE + unused + " limit ? for update skip locked";
    return jdbc.sql("delete from blob where hash in (" + chosen + ") returning hash")
        .params(grace.toSeconds(), most)
        .query((row, number) -> row.getString(1))
        .list();
  }
}
