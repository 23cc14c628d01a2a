import { Button, Menu } from "@mantine/core";
import { Link } from "react-router";
import { useMe } from "../api/account";
import { api } from "../api/client";
import { signOut } from "./token";

/** Revokes the token if it can. The browser forgets it, and any draft, even with the server down. */
async function leave() {
  await api.POST("/api/v1/sign-out", { signal: AbortSignal.timeout(5000) }).catch(() => undefined);
  sessionStorage.clear();
  signOut();
}

export function UserMenu() {
  const name = useMe().data?.name ?? "Account";
  return (
    <Menu position="bottom-end" width={200} shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" size="xs" maw={160} rightSection={<span aria-hidden>▾</span>}>
          {name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} to="/account">
          Account
        </Menu.Item>
        <Menu.Item component="a" href="/swagger-ui/index.html" target="_blank">
          REST API
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item onClick={() => void leave()}>Sign out</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
