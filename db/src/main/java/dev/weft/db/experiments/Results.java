package dev.weft.db.experiments;

import dev.weft.db.Page;
import dev.weft.db.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The rows of the stored reports, found by their facets. */
@Component
public class Results {
  /** A report's row: what it can be found by, and JSON. */
  public record Row(List<String> facets, String content) {}

  private record Block(String facet, int firstPlace) {}

  /** Small enough that a facet of few rows takes little room in a large report. */
  private static final int BLOCK = 1024;

  /** Every row has this one. */
  private static final String ANY = "";

  /** The blocks in the order of the list, with the rows that have every facet and their number. */
  private static final String MATCHES =
      """
      with blocks as (
        select e.id, e.created_at, first_place, bit_and(bits) as bits
        from experiment e join result_facet on experiment_id = e.id
        %s and e.report_version > 0 and facet = any(?)
        group by e.id, first_place having count(*) = ?),
      matches as (
        select id, first_place, bits, bit_count(bits) as count,
          sum(bit_count(bits)) over (order by created_at desc, id, first_place) as through
        from blocks)
      """;

  private static final String PAGE =
      """
      , page as (select ?::bigint as skipped, ?::bigint as last)
      select (select content from result where experiment_id = id and place = first_place + at)
      from page, matches, lateral (
        select at, through - count + row_number() over (order by at) as number
        from generate_series(0, length(bits) - 1) at where get_bit(bits, at) = 1) found
      where count > 0 and through > skipped and through - count < last
        and number > skipped and number <= last
      order by number
      """;

  private final JdbcClient jdbc;

  Results(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Finds the JSON of the rows that have all the facets, newest experiment first. */
  public Page<String> find(Selection experiments, List<String> facets, Page.Request page) {
    String matches = MATCHES.formatted(experiments.sql());
    String[] wanted = Text.array(facets.isEmpty() ? Set.of(ANY) : Set.copyOf(facets));
    return new Page<>(
        jdbc.sql(matches + PAGE)
            .params(
                experiments.parameters(
                    wanted, wanted.length, page.offset(), page.offset() + page.size()))
            .query((row, number) -> row.getString(1))
            .list(),
        jdbc.sql(matches + "select coalesce(sum(count), 0) from matches")
            .params(experiments.parameters(wanted, wanted.length))
            .query(Long.class)
            .single());
  }

  void replace(UUID experiment, List<Row> rows) {
    jdbc.sql("delete from result where experiment_id = ?").param(experiment).update();
    jdbc.sql("delete from result_facet where experiment_id = ?").param(experiment).update();
    jdbc.sql(
            "insert into result select ?, place - 1, content from unnest(?) with ordinality as given (content, place)")
        .params(experiment, Text.column(rows, Row::content))
        .update();
    Set<Map.Entry<Block, StringBuilder>> blocks = blocksOf(rows).entrySet();
    jdbc.sql(
            """
            insert into result_facet select facet, ?, first_place::integer, bits::varbit
            from unnest(?, ?, ?) as given (facet, first_place, bits)
            """)
        .param(experiment)
        .param(Text.column(blocks, block -> block.getKey().facet()))
        .param(Text.column(blocks, block -> block.getKey().firstPlace()))
        .param(Text.column(blocks, Map.Entry::getValue))
        .update();
  }

  private static Map<Block, StringBuilder> blocksOf(List<Row> rows) {
    Map<Block, StringBuilder> blocks = new HashMap<>();
    for (int place = 0; place < rows.size(); place++) {
      int first = place - place % BLOCK;
      int length = Math.min(BLOCK, rows.size() - first);
      for (String facet :
          Stream.concat(Stream.of(ANY), rows.get(place).facets().stream()).toList()) {
        blocks
            .computeIfAbsent(
                new Block(facet, first), block -> new StringBuilder("0".repeat(length)))
            .setCharAt(place - first, '1');
      }
    }
    return blocks;
  }
}
