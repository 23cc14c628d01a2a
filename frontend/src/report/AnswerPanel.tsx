import { Grid, List, Paper, Stack, Text, Title } from "@mantine/core";
import { change } from "../shell/format";
import { answer } from "./answer";
import { MetricName } from "./MetricName";
import { PolicyName } from "./PolicyName";
import styles from "./Report.module.css";
import { pointName, type Selection } from "./selection";
import { type Standing, standings } from "./standings";

export function AnswerPanel({ selection, live }: { selection: Selection; live: boolean }) {
  const { metric, point, mixClass } = selection;
  const ranked = standings(selection);
  const { headline, detail, caveats } = answer(selection, ranked, live);
  const scope = [
    metric.better && `${metric.better} is better`,
    mixClass && `${mixClass} mixes`,
    pointName(point),
  ].filter(Boolean);
  return (
    <Paper component="section" aria-label="Answer" p="lg">
      <Grid gap="xl">
        <Grid.Col span={{ base: 12, md: ranked.length > 0 ? 5 : 12 }}>
          <Stack gap="xs">
            <Text size="sm" c="dimmed">
              <MetricName metric={metric} />
              {scope.map((part) => ` · ${part ?? ""}`)}
            </Text>
            <Title order={2} fz={22}>
              {headline}
            </Title>
            <Text>{detail}</Text>
            {caveats.length > 0 && (
              <List size="sm" c="dimmed" spacing={4}>
                {caveats.map((caveat) => (
                  <List.Item key={caveat}>{caveat}</List.Item>
                ))}
              </List>
            )}
          </Stack>
        </Grid.Col>
        {ranked.length > 0 && (
          <Grid.Col span={{ base: 12, md: 7 }}>
            <Ranking selection={selection} ranked={ranked} />
          </Grid.Col>
        )}
      </Grid>
    </Paper>
  );
}

function Ranking({ selection, ranked }: { selection: Selection; ranked: Standing[] }) {
  const against = `Against ${selection.report.baseline}`;
  return (
    <>
      <table className={styles.table} aria-label={against}>
        <thead>
          <tr>
            <th>{against}</th>
            <th>Change</th>
            <th>95% interval</th>
            <th>Won–lost</th>
          </tr>
        </thead>
        <tbody>
          {ranked.map((standing) => (
            <Line key={standing.policy} standing={standing} selection={selection} />
          ))}
        </tbody>
      </table>
      <Text size="xs" c="dimmed" mt="xs" px={8}>
        Geometric means of the ratio in each mix. The interval is a bootstrap over mixes: it shows
        how they differ, not sampling error.
      </Text>
    </>
  );
}

function Line({ standing, selection }: { standing: Standing; selection: Selection }) {
  const { policy, score, partial, starved } = standing;
  const { low, high } = score ?? {};
  return (
    <tr>
      <th scope="row">
        <PolicyName look={selection.lookOf(policy)}>{policy}</PolicyName>
        {partial > 0 && <span className={styles.mark}>{partial} partial</span>}
        {starved > 0 && <span className={styles.mark}>{starved} starved</span>}
      </th>
      <td>
        <b>{score ? change(score.ratio) : "–"}</b>
      </td>
      <td>{low === undefined || high === undefined ? "–" : `${change(low)} to ${change(high)}`}</td>
      <td>
        {score ? `${score.wins}–${score.losses}` : "–"}
        {score && <span className={styles.aside}>{` of ${score.mixes}`}</span>}
      </td>
    </tr>
  );
}
