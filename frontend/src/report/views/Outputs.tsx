import { Badge, Group, Stack, Text, Title } from "@mantine/core";
import type { Report } from "../../api/types";
import { count } from "../../shell/format";
import { Panel } from "../../shell/Page";
import styles from "../Report.module.css";

export function Outputs({ outputs }: Pick<Report, "outputs">) {
  const runs = Object.entries(outputs);
  return (
    <Panel title="Program output" caption="What each program wrote when it ran whole, up to 4 KiB.">
      {runs.length === 0 && (
        <Text size="sm" c="dimmed" ta="center" py="xl">
          No program has run to its end.
        </Text>
      )}
      {runs.map(([workload, run]) => (
        <Stack key={workload} gap={6}>
          <Group gap="xs">
            <Title order={3}>{workload}</Title>
            <Badge color={run.exitCode === 0 ? "gray" : "red"}>exit code {run.exitCode}</Badge>
            <Text size="xs" c="dimmed">
              {count(run.instructions, "instruction")}
              {run.stdout === "" && run.stderr === "" && ", no output"}
            </Text>
            {Object.entries(run.unsupportedSystemCalls).map(([call, times]) => (
              <Badge key={call} color="orange">
                unsupported system call {call}, {count(times, "time")}
              </Badge>
            ))}
          </Group>
          {run.stdout && <pre className={styles.output}>{run.stdout}</pre>}
          {run.stderr && (
            <>
              <Text size="xs" c="dimmed">
                Standard error
              </Text>
              <pre className={styles.output}>{run.stderr}</pre>
            </>
          )}
        </Stack>
      ))}
    </Panel>
  );
}
