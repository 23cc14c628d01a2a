import { Button, Group } from "@mantine/core";
import { Link, useNavigate, useParams } from "react-router";
import { Confirm } from "../../shell/Confirm";
import { Page } from "../../shell/Page";
import { Empty, Failure, Loaded } from "../../shell/states";
import { useAction } from "../../shell/useAction";
import { composer } from "../composer";
import type { Workload } from "../types";
import { Measured } from "./Measured";
import { publish, remove, useOwnGroups, useWorkloads, WORKLOADS } from "./queries";
import { Description, Kind } from "./WorkloadList";

export function WorkloadPage() {
  const { group, name } = useParams();
  const id = [group, name].filter(Boolean).join("/");
  const groups = useOwnGroups();
  const list = (
    <Button component={Link} to="/workloads" variant="default">
      See all workloads
    </Button>
  );
  return (
    <Loaded query={useWorkloads()} what="the workload">
      {(all) => {
        const workload = all.find((each) => each.id === id);
        return workload ? (
          <Loaded query={groups} what="your groups">
            {(own) => <Details workload={workload} group={own.find((each) => each === group)} />}
          </Loaded>
        ) : (
          <Empty title="No such workload" action={list}>
            It may have been deleted, or be private to a group that you are not in.
          </Empty>
        );
      }}
    </Loaded>
  );
}

/** `group` is the workload's, if the user can act for it. */
function Details({ workload, group }: { workload: Workload; group?: string }) {
  const navigate = useNavigate();
  const publishing = useAction(() => publish(workload, !workload.published), WORKLOADS);
  const deleteAndLeave = async () => {
    await remove(workload);
    await navigate("/workloads");
  };
  const spec = {
    name: `${workload.id} beside matmul`,
    mixes: [[workload.id, "matmul"]],
    policies: ["icount", "arpa"],
  };
  const caption = (
    <Group gap="xs">
      <Kind workload={workload} />
      <Description workload={workload} />
    </Group>
  );
  const actions = (
    <>
      {group !== undefined && (
        <>
          <Confirm
            label="Delete"
            title={`Delete ${workload.id}`}
            request={deleteAndLeave}
            stale={WORKLOADS}
          >
            No spec can name it afterwards. Experiments that ran it keep their results.
          </Confirm>
          <Button
            variant="default"
            size="xs"
            loading={publishing.isPending}
            onClick={() => {
              publishing.mutate(undefined);
            }}
          >
            {workload.published ? "Make private" : "Publish"}
          </Button>
        </>
      )}
      <Button component={Link} to={composer(spec)} size="xs" variant="default">
        Use in an experiment
      </Button>
    </>
  );
  return (
    <Page title={workload.id} caption={caption} actions={actions}>
      {publishing.error && <Failure title="Cannot change it" message={publishing.error.message} />}
      <Measured workload={workload} group={group} />
    </Page>
  );
}
