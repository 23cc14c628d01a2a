import { Anchor, Badge, Button, Code, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { DraftInput } from "../../shell/DraftInput";
import { Page, Panel } from "../../shell/Page";
import { Empty, Loaded } from "../../shell/states";
import { useAddress } from "../../shell/useAddress";
import { Term } from "../parts";
import type { Workload } from "../types";
import { CLASS_RULE } from "./behaviour";
import { useOwnGroups, useWorkloads } from "./queries";

export function WorkloadList() {
  const { search, change } = useAddress();
  const workloads = useWorkloads();
  const groups = useOwnGroups();
  const text = search.get("text") ?? "";
  const actions = (
    <>
      <DraftInput
        type="search"
        aria-label="Search the workloads"
        placeholder="Search"
        value={text}
        onChange={(typed) => {
          change({ text: typed });
        }}
      />
      <Button component={Link} to="/workloads/upload">
        Upload a program
      </Button>
    </>
  );
  return (
    <Page title="Workloads" caption="The programs that a spec can name." actions={actions}>
      <Loaded query={workloads} what="the workloads">
        {(all) => (
          <Loaded query={groups} what="your groups">
            {(own) => <Sections all={all} groups={own} text={text.trim().toLowerCase()} />}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}

function Sections({ all, groups, text }: { all: Workload[]; groups: string[]; text: string }) {
  const found = all.filter((each) =>
    `${each.id} ${each.class} ${each.summary}`.toLowerCase().includes(text),
  );
  if (found.length === 0) {
    return <Empty title="No workload matches">Search by name, class or description.</Empty>;
  }
  const own = found.filter(({ group }) => group !== undefined && groups.includes(group));
  const published = found.filter(({ group }) => group !== undefined && !groups.includes(group));
  const bundled = found.filter(({ group }) => group === undefined);
  return (
    <>
      {(own.length > 0 || text === "") && (
        <Panel
          title="Your groups' uploads"
          caption={
            own.length === 0 && "None yet. Upload a program to run it beside the bundled ones."
          }
        >
          {own.length > 0 && <Lines workloads={own} kind="Access" />}
        </Panel>
      )}
      {published.length > 0 && (
        <Panel
          title="Published by other groups"
          caption="You can run these, but not fetch their files."
        >
          <Lines workloads={published} kind="Access" />
        </Panel>
      )}
      {bundled.length > 0 && (
        <Panel title="Bundled" caption="Kernels that make their own input and check their answer.">
          <Lines workloads={bundled} kind={<Term meaning={CLASS_RULE}>Class</Term>} />
        </Panel>
      )}
    </>
  );
}

function Lines({ workloads, kind }: { workloads: Workload[]; kind: ReactNode }) {
  return (
    <Table highlightOnHover layout="fixed">
      <Table.Thead>
        <Table.Tr>
          <Table.Th w="24%">Name</Table.Th>
          <Table.Th w={110}>{kind}</Table.Th>
          <Table.Th>Description</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {workloads.map((workload) => (
          <Table.Tr key={workload.id}>
            <Table.Td>
              <Anchor component={Link} to={`/workloads/${workload.id}`} inherit fw={600}>
                {workload.id}
              </Anchor>
            </Table.Td>
            <Table.Td>
              <Kind workload={workload} />
            </Table.Td>
            <Table.Td>
              <Description workload={workload} />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** A bundled program's class, or who may run an upload. */
export function Kind({ workload }: { workload: Workload }) {
  if (workload.group === undefined) {
    return <Badge color={workload.class === "MEM" ? "grape" : "blue"}>{workload.class}</Badge>;
  }
  return workload.published ? <Badge>published</Badge> : <Badge color="gray">private</Badge>;
}

export function Description({ workload: { summary, args } }: { workload: Workload }) {
  return (
    <Text span inherit>
      {summary}
      {args.length > 0 && " Arguments:"}
      {args.map((argument, index) => (
        <Code key={index} ml={4}>
          {argument}
        </Code>
      ))}
    </Text>
  );
}
