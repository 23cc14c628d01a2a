import { Alert, Badge, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import { ACCOUNT, useTokens } from "../api/account";
import { api, body } from "../api/client";
import type { Token } from "../api/types";
import { ActionForm } from "../shell/ActionForm";
import { Confirm } from "../shell/Confirm";
import { Copyable } from "../shell/Copyable";
import { moment } from "../shell/format";
import { Listing } from "../shell/Listing";
import { Panel } from "../shell/Page";
import { Loaded } from "../shell/states";

export function Tokens() {
  const tokens = useTokens();
  const [made, setMade] = useState<Token>();
  const make = async (field: (name: string) => string) => {
    const token = {
      name: field("name").trim(),
      days: field("days") ? Number(field("days")) : undefined,
    };
    setMade(body(await api.POST("/api/v1/tokens", { body: token })));
  };
  return (
    <Panel title="Tokens" caption="A token lets the command line or a script do all that you can.">
      <ActionForm label="Make a token" request={make} stale={ACCOUNT}>
        <TextInput label="Name" name="name" placeholder="laptop" maxLength={64} required />
        <TextInput
          label="Lasts for (days)"
          name="days"
          type="number"
          min={1}
          max={3650}
          placeholder="until revoked"
          w={160}
        />
      </ActionForm>
      {made?.secret && tokens.data?.some(({ id }) => id === made.id) !== false && (
        <Alert color="teal" title={`Copy ${made.name} now: it is not shown again`}>
          <Copyable label="The new token" text={made.secret} />
        </Alert>
      )}
      <Loaded query={tokens} what="your tokens">
        {(items) =>
          items.length === 0 ? (
            <Text size="sm" c="dimmed">
              You have no tokens.
            </Text>
          ) : (
            <TokenTable tokens={items} />
          )
        }
      </Loaded>
    </Panel>
  );
}

function TokenTable({ tokens }: { tokens: Token[] }) {
  return (
    <Listing
      items={tokens}
      keyOf={({ id }) => id}
      columns={{
        Name: ({ name, session }) => (
          <>
            {name} {session && <Badge color="gray">from signing in</Badge>}
          </>
        ),
        Made: ({ createdAt }) => moment(createdAt),
        Expires: ({ expiresAt }) => (expiresAt ? moment(expiresAt) : "never"),
        Action: ({ id, name }) => (
          <Confirm
            label="Revoke"
            title={`Revoke ${name}`}
            stale={ACCOUNT}
            request={() => api.DELETE("/api/v1/tokens/{id}", { params: { path: { id } } })}
          >
            Whatever uses this token is signed out, even if it is this browser.
          </Confirm>
        ),
      }}
    />
  );
}
