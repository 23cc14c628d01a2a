import { Anchor, Badge, Group, Paper, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import { Page } from "../../shell/Page";
import { Loaded } from "../../shell/states";
import { RunStudy } from "../RunStudy";
import type { StudySummary } from "../types";
import { useStudies } from "./queries";
import { tally } from "./verdicts";

export function StudyList() {
  return (
    <Page
      title="Studies"
      caption="A numbered study reruns a paper's experiments; the others set several papers' designs on one machine. Our programs are kernels, not SPEC, so the figures differ; the claims say whether the effect is there."
    >
      <Loaded query={useStudies()} what="the studies">
        {(studies) => (
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            {studies.map((study) => (
              <Card key={study.name} study={study} />
            ))}
          </SimpleGrid>
        )}
      </Loaded>
    </Page>
  );
}

function Card({ study }: { study: StudySummary }) {
  const { name, title, paper, verdicts, caveats } = study;
  return (
    <Paper component="section" aria-label={title} p="lg">
      <Stack h="100%" gap="xs">
        <Title order={2}>
          <Anchor component={Link} to={`/studies/${name}`} inherit>
            {name}: {title}
          </Anchor>
        </Title>
        <Text size="sm" c="dimmed" flex={1}>
          {paper}
        </Text>
        <Group justify="space-between" mt="sm">
          <Group gap="xs">
            <Text size="sm" fw={600}>
              {verdicts.length === 0 ? "No recorded result" : tally(verdicts)}
            </Text>
            {caveats.length > 0 && <Badge color="yellow">with caveats</Badge>}
          </Group>
          <RunStudy study={name} variant="default" size="xs" />
        </Group>
      </Stack>
    </Paper>
  );
}
