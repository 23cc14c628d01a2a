import { Tabs } from "@mantine/core";
import { useMe } from "../api/account";
import type { User } from "../api/types";
import { Page } from "../shell/Page";
import { Loaded } from "../shell/states";
import { useAddress } from "../shell/useAddress";
import { Groups } from "./Groups";
import { Password } from "./Password";
import { Tokens } from "./Tokens";
import { Users } from "./Users";

export default function AccountPage() {
  return (
    <Loaded query={useMe()} what="your account">
      {(me) => <Account me={me} />}
    </Loaded>
  );
}

function Account({ me }: { me: User }) {
  const { search, change } = useAddress();
  const tabs = [
    { id: "groups", label: "Groups", content: <Groups me={me} /> },
    { id: "tokens", label: "Tokens", content: <Tokens /> },
    { id: "password", label: "Password", content: <Password me={me} /> },
    ...(me.operator ? [{ id: "users", label: "Users", content: <Users me={me} /> }] : []),
  ];
  const facts = [`Signed in as ${me.name}`, me.email, me.operator && "operator"];
  return (
    <Page title="Account" caption={facts.filter(Boolean).join(" · ")}>
      <Tabs
        keepMounted={false}
        value={tabs.find(({ id }) => id === search.get("tab"))?.id ?? "groups"}
        onChange={(tab) => {
          change({ tab: tab ?? "" });
        }}
      >
        <Tabs.List mb="md">
          {tabs.map(({ id, label }) => (
            <Tabs.Tab key={id} value={id}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map(({ id, content }) => (
          <Tabs.Panel key={id} value={id}>
            {content}
          </Tabs.Panel>
        ))}
      </Tabs>
    </Page>
  );
}
