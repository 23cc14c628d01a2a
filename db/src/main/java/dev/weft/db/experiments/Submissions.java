package dev.weft.db.experiments;

import dev.weft.db.Ledger;
import dev.weft.db.Text;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores new experiments, and what their owners may change afterwards. */
@Component
public class Submissions {
  /** Who asks for an experiment, and how. */
  public record Request(
      String group,
      String owner,
      int priority,
      List<String> tags,
      @Nullable String idempotencyKey,
      String hash) {}

  /**
   * What the experiment is.
   *
   * @param versions JSON: the version of each part that a worker must have
   * @param spec gzipped, as is the plan
   */
  public record Content(
      String name,
      Collection<String> workloads,
      Collection<String> mechanisms,
      String modelVersion,
      String versions,
      long maxJobs,
      Collection<String> blobs,
      byte[] spec,
      byte[] plan) {}

  private final JdbcClient jdbc;
  private final Ledger ledger;

  Submissions(JdbcClient jdbc, Ledger ledger) {
    this.jdbc = jdbc;
    this.ledger = ledger;
  }

  public UUID add(Request request, Content content) {
    String sql =
        """
        with heading as (
          insert into experiment (id, name, group_name, owner, priority, tags, workloads,
            mechanisms, model_version, versions, idempotency_key, request_hash, max_jobs)
          values (:id, :name, :group, :owner, :priority, :tags, :workloads,
            :mechanisms, :modelVersion, :versions::jsonb, :key, :hash, :maxJobs)),
        files as (insert into experiment_blob select :id, unnest(:blobs))
        insert into experiment_document (experiment_id, spec, plan) values (:id, :spec, :plan)
        """;
    UUID id = UUID.randomUUID();
    JdbcClient.StatementSpec insert =
        jdbc.sql(sql)
            .param("id", id)
            .param("name", Text.storable(content.name()))
            .param("group", request.group())
            .param("owner", request.owner())
            .param("priority", request.priority())
            .param("tags", Text.array(request.tags()))
            .param("workloads", Text.array(content.workloads()))
            .param("mechanisms", Text.array(content.mechanisms()))
            .param("modelVersion", content.modelVersion())
            .param("versions", content.versions())
            .param("key", request.idempotencyKey())
            .param("hash", request.hash())
            .param("maxJobs", content.maxJobs())
            .param("blobs", Text.array(content.blobs()))
            .param("spec", content.spec())
            .param("plan", content.plan());
    ledger.run(insert::update);
    return id;
  }

  /** Leaves what is null as it is. */
  public void amend(
      UUID id,
      @Nullable Integer priority,
      @Nullable List<String> tags,
      @Nullable Boolean published) {
    String sql =
        """
        update experiment set priority = coalesce(?::integer, priority),
          tags = coalesce(?::text[], tags), published = coalesce(?::boolean, published)
        where id = ?
        """;
    ledger.run(
        () ->
            jdbc.sql(sql)
                .param(priority)
                .param(tags == null ? null : Text.array(tags))
                .param(published)
                .param(id)
                .update());
  }
}
