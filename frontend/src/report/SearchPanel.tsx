import { Grid, Paper, Stack, Text, Title } from "@mantine/core";
import type { Finalist, SearchReport } from "../api/types";
import { count, figure } from "../shell/format";
import { MetricName } from "./MetricName";
import styles from "./Report.module.css";
import { figureNamed, outcome } from "./search";

/** What a search found, and how. The rest of the report is about its finalists. */
export function SearchPanel(props: { search: SearchReport; baseline: string; live: boolean }) {
  const { search, baseline, live } = props;
  const { goal, headline, space, cost } = outcome(search, live);
  return (
    <Paper component="section" aria-label="Search" p="lg">
      <Stack>
        <Grid gap="xl">
          <Grid.Col span={{ base: 12, md: 7 }}>
            <Stack gap="xs">
              <Text size="sm" c="dimmed">
                {goal}
              </Text>
              <Title order={2} fz={22}>
                {headline}
              </Title>
              <Text>{cost}</Text>
              <Text size="sm" c="dimmed">
                {space}
              </Text>
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 5 }}>
            {search.rounds.length > 0 && <Rounds search={search} />}
          </Grid.Col>
        </Grid>
        {search.finalists.length > 0 && <Finalists search={search} baseline={baseline} />}
      </Stack>
    </Paper>
  );
}

function Rounds({ search }: { search: SearchReport }) {
  return (
    <table className={styles.table} aria-label="Rounds">
      <thead>
        <tr>
          <th>Round</th>
          <th>Candidates</th>
          <th>Mixes</th>
          <th>Tuples each</th>
          <th>New jobs</th>
        </tr>
      </thead>
      <tbody>
        {search.rounds.map(({ candidates, mixes, tuples, jobs, failed }, index) => (
          <tr key={tuples}>
            <th scope="row">
              {index + 1}
              {failed > 0 && <span className={styles.mark}>{failed} failed</span>}
            </th>
            <td>{candidates}</td>
            <td>{mixes}</td>
            <td>{tuples}</td>
            <td>{jobs}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Finalists({ search, baseline }: { search: SearchReport; baseline: string }) {
  const { objectives, finalists } = search;
  const keys = [...new Set([...objectives, ...finalists.flatMap((it) => Object.keys(it.figures))])];
  return (
    <div>
      <table className={styles.table} aria-label="Finalists">
        <thead>
          <tr>
            <th>Measured in full</th>
            {keys.map((key) => (
              <th key={key}>
                <MetricName metric={figureNamed(key)} />
              </th>
            ))}
            <th className={styles.text}>Standing</th>
          </tr>
        </thead>
        <tbody>
          {finalists.map((finalist) => (
            <tr key={finalist.name}>
              <th scope="row">
                {finalist.name}
                {finalist.name === baseline && <span className={styles.aside}> (baseline)</span>}
              </th>
              {keys.map((key) => (
                <td key={key}>{figure(finalist.figures[key])}</td>
              ))}
              <td className={styles.text}>
                <Verdict finalist={finalist} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Text size="xs" c="dimmed" mt="xs" px={8}>
        Geometric means over the mixes. The rest of this page is about these{" "}
        {count(finalists.length, "design")} and ignores the constraints; candidates that were
        dropped ran too little to be compared.
      </Text>
    </div>
  );
}

function Verdict({ finalist }: { finalist: Finalist }) {
  if (finalist.unmet.length > 0) {
    return `Breaks ${finalist.unmet.join(", ")}`;
  }
  return finalist.onFront ? <b>On the Pareto front</b> : "Feasible";
}
