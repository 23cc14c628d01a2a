import { Anchor, Code, List, Stack, Tabs, Text } from "@mantine/core";
import { Link, useParams } from "react-router";
import { ApiError } from "../../api/client";
import { count } from "../../shell/format";
import { Page, Panel } from "../../shell/Page";
import { Empty, Loaded } from "../../shell/states";
import { useAddress } from "../../shell/useAddress";
import { Cautions } from "../parts";
import { RunStudy } from "../RunStudy";
import type { Study, StudyResult } from "../types";
import { Claims } from "./Claims";
import { Curves } from "./Curves";
import { Figures } from "./Figures";
import { runsOf, useStudy } from "./queries";

export function StudyPage() {
  const query = useStudy(useParams().name ?? "");
  if (query.error instanceof ApiError && query.error.status === 404) {
    return (
      <Empty title="No such study">
        <Anchor component={Link} to="/studies" inherit>
          See this server's studies
        </Anchor>
      </Empty>
    );
  }
  return (
    <Loaded query={query} what="the study">
      {(study) => (
        <Page
          title={`${study.name}: ${study.title}`}
          caption={study.paper}
          actions={<RunStudy study={study.name} />}
        >
          <Text size="sm" maw={900}>
            {study.about}
          </Text>
          <Cautions title="This build might give other results" items={study.caveats} />
          {study.result ? <Result study={study} result={study.result} /> : <Unrun study={study} />}
          <Text size="sm" c="dimmed" maw={900}>
            The quick size is{" "}
            <Anchor component={Link} to={runsOf(study.name)} inherit underline="always">
              {count(study.quickSpecs.length, "short experiment")}
            </Anchor>{" "}
            that show the study at work, and leave this page as it is. To judge the claims afresh,
            run <Code>weft study {study.name} --size full</Code>.
          </Text>
        </Page>
      )}
    </Loaded>
  );
}

function Result({ study, result }: { study: Study; result: StudyResult }) {
  const { search, change } = useAddress();
  const warnings = Object.entries(result.warnings).flatMap(([spec, all]) =>
    all.map((warning) => `${spec}: ${warning}`),
  );
  const views = [
    {
      key: "claims",
      label: "Claims",
      size: result.claims.length,
      content: <Claims result={result} explanations={study.explanations} />,
    },
    {
      key: "figures",
      label: "Figures",
      size: result.figures.length,
      content: <Figures figures={result.figures} />,
    },
    {
      key: "curves",
      label: "Curves and tables",
      size: result.tables.length,
      content: <Curves tables={result.tables} />,
    },
    {
      key: "warnings",
      label: "Warnings",
      size: warnings.length,
      content: <Cautions title="From the reports of its experiments" items={warnings} />,
    },
  ].filter(({ size }) => size > 0);
  const shown = views.find(({ key }) => key === search.get("view")) ?? views[0];
  return (
    <Tabs
      value={shown?.key}
      onChange={(view) => {
        change({ view: view ?? "" });
      }}
      keepMounted={false}
    >
      <Tabs.List mb="md">
        {views.map(({ key, label, size }) => (
          <Tabs.Tab key={key} value={key}>
            {label} ({size})
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {views.map(({ key, content }) => (
        <Tabs.Panel key={key} value={key}>
          {content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

function Unrun({ study }: { study: Study }) {
  return (
    <Panel
      title="No recorded result"
      caption="This build has no full-size run of the study. These are the claims that one would judge."
    >
      <Stack maw={900}>
        <List size="sm" spacing={6}>
          {study.claims.map((claim) => (
            <List.Item key={claim}>{claim}</List.Item>
          ))}
        </List>
      </Stack>
    </Panel>
  );
}
