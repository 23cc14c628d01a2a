import { NativeSelect, Progress, SimpleGrid, Text, TextInput } from "@mantine/core";
import { ACCOUNT, administers, useGroups } from "../api/account";
import { api } from "../api/client";
import type { ResearchGroup, Role, User } from "../api/types";
import { ActionForm } from "../shell/ActionForm";
import { Confirm } from "../shell/Confirm";
import { bytes, count } from "../shell/format";
import { Listing } from "../shell/Listing";
import { Panel } from "../shell/Page";
import { Empty, Failure, Loaded } from "../shell/states";
import { useAction } from "../shell/useAction";

const ROLES: Role[] = ["member", "admin"];
const MEMBER = "/api/v1/groups/{group}/members/{user}";

export function Groups({ me }: { me: User }) {
  return (
    <Loaded query={useGroups()} what="the groups">
      {(groups) => (
        <>
          {groups.length === 0 && (
            <Empty title="You are in no group">
              You can read what is published. To run experiments, ask an admin of a group to add
              you.
            </Empty>
          )}
          {groups.map((group) => (
            <GroupPanel key={group.name} group={group} me={me} />
          ))}
          {me.operator && (
            <Panel
              title="New group"
              caption="Groups share the workers fairly, and each has its own quotas."
            >
              <ActionForm
                label="Add the group"
                stale={ACCOUNT}
                request={(field) =>
                  api.POST("/api/v1/groups", { body: { name: field("name").trim() } })
                }
              >
                <TextInput label="Name" name="name" required />
              </ActionForm>
            </Panel>
          )}
        </>
      )}
    </Loaded>
  );
}

function GroupPanel({ group, me }: { group: ResearchGroup; me: User }) {
  const { name } = group;
  const remove = me.operator && (
    <Confirm
      label="Remove"
      title={`Remove the group ${name}`}
      stale={ACCOUNT}
      request={() => api.DELETE("/api/v1/groups/{group}", { params: { path: { group: name } } })}
    >
      Only a group with no experiment or workload can be removed. Its members keep their accounts.
    </Confirm>
  );
  return (
    <Panel title={name} caption={count(group.members.length, "member")} actions={remove}>
      <SimpleGrid cols={2} spacing="xl">
        <Quota
          label="Storage"
          used={group.storedBytes}
          limit={group.maxStoredBytes}
          format={bytes}
        />
        <Quota
          label="Queued jobs"
          used={group.queuedJobs}
          limit={group.maxQueuedJobs}
          format={(jobs) => jobs.toLocaleString("en")}
        />
      </SimpleGrid>
      {administers(me, name) ? (
        <MemberEditor group={group} />
      ) : (
        <Listing
          items={group.members}
          keyOf={({ user }) => user}
          columns={{ Member: ({ user }) => user, Role: ({ role }) => role }}
        />
      )}
    </Panel>
  );
}

function Quota(props: {
  label: string;
  used: number;
  limit: number;
  format: (amount: number) => string;
}) {
  const { label, used, limit, format } = props;
  const percent = Math.min(100, (100 * used) / Math.max(1, limit));
  return (
    <div>
      <Text size="sm" mb={4}>
        <b>{label}</b> {format(used)} of {format(limit)}
      </Text>
      <Progress aria-label={label} value={percent} color={percent < 90 ? undefined : "red"} />
    </div>
  );
}

function MemberEditor({ group: { name: group, members } }: { group: ResearchGroup }) {
  const put = ({ user, role }: { user: string; role: string }) =>
    api.PUT(MEMBER, { params: { path: { group, user } }, body: { role: role as Role } });
  const change = useAction(put, ACCOUNT);
  return (
    <>
      {change.error && <Failure title="Cannot change the role" message={change.error.message} />}
      <Listing
        items={members}
        keyOf={({ user }) => user}
        columns={{
          Member: ({ user }) => user,
          Role: ({ user, role }) => (
            <NativeSelect
              size="xs"
              w={120}
              aria-label={`Role of ${user}`}
              data={ROLES}
              value={role}
              onChange={({ target }) => {
                change.mutate({ user, role: target.value });
              }}
            />
          ),
          Action: ({ user }) => (
            <Confirm
              label="Remove"
              title={`Remove ${user} from ${group}`}
              stale={ACCOUNT}
              request={() => api.DELETE(MEMBER, { params: { path: { group, user } } })}
            >
              The group keeps their experiments and workloads.
            </Confirm>
          ),
        }}
      />
      <ActionForm
        label="Add the member"
        stale={ACCOUNT}
        request={(field) => put({ user: field("user").trim(), role: field("role") })}
      >
        <TextInput label="User" name="user" required />
        <NativeSelect label="Role" name="role" data={ROLES} />
      </ActionForm>
    </>
  );
}
