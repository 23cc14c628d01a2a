import { Code, Text } from "@mantine/core";
import { useFailedJobs } from "../api/experiments";
import type { Experiment } from "../api/types";
import { count } from "../shell/format";
import { Panel } from "../shell/Page";
import { Loaded } from "../shell/states";

export function FailedJobs({ experiment }: { experiment: Experiment }) {
  return (
    <Loaded query={useFailedJobs(experiment)} what="the failed jobs">
      {({ items, total }) => (
        <Panel
          title={`${count(total, "job")} failed`}
          caption={total > items.length && `These are the first ${items.length}.`}
        >
          {items.map(({ id, kind, label, failure }) => (
            <div key={id}>
              <Text size="sm" mb={4}>
                <b>{label}</b>{" "}
                <Text span inherit c="dimmed" title={id}>
                  {kind} job {id.slice(0, 12)}
                </Text>
              </Text>
              <Code block bg="red.0" style={{ whiteSpace: "pre-wrap" }}>
                {failure}
              </Code>
            </div>
          ))}
        </Panel>
      )}
    </Loaded>
  );
}
