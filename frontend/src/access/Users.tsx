import { Badge, Button, Checkbox, Group, Modal, PasswordInput, TextInput } from "@mantine/core";
import { useState } from "react";
import { ACCOUNT, useUsers } from "../api/account";
import { api } from "../api/client";
import type { User } from "../api/types";
import { ActionForm } from "../shell/ActionForm";
import { Confirm } from "../shell/Confirm";
import { Listing } from "../shell/Listing";
import { Panel } from "../shell/Page";
import { Loaded } from "../shell/states";

export function Users({ me }: { me: User }) {
  const [editing, setEditing] = useState<User | "new">();
  const close = () => {
    setEditing(undefined);
  };
  const user = editing === "new" ? undefined : editing;
  const actions = (each: User) => (
    <Group gap="xs">
      <Button
        variant="default"
        size="xs"
        aria-label={`Edit ${each.name}`}
        onClick={() => {
          setEditing(each);
        }}
      >
        Edit
      </Button>
      {each.name !== me.name && (
        <Confirm
          label="Remove"
          title={`Remove ${each.name}`}
          stale={ACCOUNT}
          request={() =>
            api.DELETE("/api/v1/users/{user}", { params: { path: { user: each.name } } })
          }
        >
          Their tokens stop working. Their groups keep their experiments.
        </Confirm>
      )}
    </Group>
  );
  return (
    <Panel
      title="Users"
      caption="A new user is in no group until one adds them."
      actions={
        <Button
          onClick={() => {
            setEditing("new");
          }}
        >
          New user
        </Button>
      }
    >
      <Loaded query={useUsers()} what="the users">
        {(users) => (
          <Listing
            items={users}
            keyOf={({ name }) => name}
            columns={{
              Name: ({ name, operator }) => (
                <>
                  {name} {operator && <Badge>operator</Badge>}
                </>
              ),
              Email: ({ email }) => email ?? "–",
              Password: ({ hasPassword }) => (hasPassword ? "set" : "none"),
              Groups: ({ groups }) => groups.map(({ group }) => group).join(", ") || "–",
              Actions: actions,
            }}
          />
        )}
      </Loaded>
      <Modal
        opened={editing !== undefined}
        onClose={close}
        title={<b>{user?.name ?? "New user"}</b>}
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <UserForm user={user} onSaved={close} />
      </Modal>
    </Panel>
  );
}

function UserForm({ user, onSaved }: { user?: User; onSaved: () => void }) {
  const save = async (field: (name: string) => string) => {
    const body = {
      email: field("email"),
      password: field("password") || undefined,
      operator: field("operator") !== "",
    };
    await (user
      ? api.PATCH("/api/v1/users/{user}", { params: { path: { user: user.name } }, body })
      : api.POST("/api/v1/users", { body: { ...body, name: field("name").trim() } }));
    onSaved();
  };
  return (
    <ActionForm label="Save the user" request={save} stale={ACCOUNT} stacked>
      {!user && <TextInput label="Name" name="name" autoComplete="off" required data-autofocus />}
      <TextInput
        label="Email"
        description="For signing in through OIDC"
        name="email"
        type="email"
        defaultValue={user?.email}
      />
      <PasswordInput
        label="Password"
        name="password"
        autoComplete="new-password"
        description={`At least 12 characters. Leave it empty ${user?.hasPassword ? "to keep the present one" : "for none"}.`}
      />
      <Checkbox
        label="Operator"
        description="Manages users and every group"
        name="operator"
        defaultChecked={user?.operator}
      />
    </ActionForm>
  );
}
