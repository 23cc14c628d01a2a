package dev.weft.db.backup;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The service's tables, found from the schema so that a new one cannot be forgotten. */
final class Tables {
  private Tables() {}

  /** Each comes after those that it refers to. */
  static List<String> parentsFirst(JdbcClient jdbc) {
    return jdbc.sql(
            """
            with recursive depths (id, depth) as (
              select oid, 0 from pg_class
              where relkind = 'r' and relnamespace = current_schema::regnamespace
                and relname <> 'flyway_schema_history'
              union
              select conrelid, depth + 1 from depths
              join pg_constraint on confrelid = id and contype = 'f' and conrelid <> id)
            select id::regclass::text as name from depths group by id order by max(depth), name
            """)
        .query((row, number) -> row.getString(1))
        .list();
  }
}
