package dev.weft.db.jobs;

import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the jobs that have succeeded, for whichever experiment. */
@Component
public class FinishedJobs {
  /** A job's id and the time that it took. */
  public record Time(String id, double hostSeconds) {}

  /** A job's JSON and the time that it took. */
  public record Sample(String definition, double hostSeconds) {}

  private static final String AMONG = " from job where state = 'DONE' and id = any(:ids)";

  private final JdbcClient jdbc;

  FinishedJobs(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** The JSON of the results of those that have one. */
  public List<String> results(Collection<String> ids) {
    return among("select result", ids).query((row, number) -> row.getString(1)).list();
  }

  public List<Time> times(Collection<String> ids) {
    return among("select id, host_seconds", ids).query(Time.class).list();
  }

  /** The {@code count} that ended last. */
  public List<Sample> latest(int count) {
    return jdbc.sql(
            "select definition, host_seconds from job where state = 'DONE'"
                + " order by due_at desc limit ?")
        .param(count)
        .query(Sample.class)
        .list();
  }

  private JdbcClient.StatementSpec among(String select, Collection<String> ids) {
    return jdbc.sql(select + AMONG).param("ids", ids.toArray(String[]::new));
  }
}
