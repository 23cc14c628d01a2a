import {
  Button,
  Center,
  Code,
  Divider,
  Paper,
  PasswordInput,
  Stack,
  Tabs,
  Text,
  TextInput,
  Title,
} from "@mantine/core";
import { useDocumentTitle, useInputState } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { ACCOUNT } from "../api/account";
import { api, body } from "../api/client";
import { ActionForm } from "../shell/ActionForm";
import { Failure } from "../shell/states";
import { type Refusal, rememberRoute, signIn, useRefusal } from "./token";

const REFUSALS: Record<Refusal, string> = {
  token: "This server does not accept that token. It may have expired or been revoked.",
  account:
    "No account here has the verified address that your institution gave. Ask an operator to add it.",
  provider: "The sign-in at your institution did not complete. Try again.",
};

export function SignIn() {
  const refusal = useRefusal();
  const oidc = useQuery({
    queryKey: ["sign-in"],
    queryFn: () => api.GET("/api/v1/sign-in").then(body),
  }).data?.oidc;
  useDocumentTitle("Sign in · Weft");
  return (
    <Center component="main" mih="90vh" p="md">
      <Paper w={420} p="xl">
        <Stack>
          <img src="/weft.svg" alt="" width={44} height={44} />
          <Title order={1}>Sign in to Weft</Title>
          {refusal && <Failure title="You are not signed in" message={REFUSALS[refusal]} />}
          {oidc && (
            <>
              <Button component="a" href={oidc} variant="default" onClick={rememberRoute}>
                Sign in through your institution
              </Button>
              <Divider label="or" />
            </>
          )}
          <Tabs defaultValue="password" keepMounted={false}>
            <Tabs.List grow mb="md">
              <Tabs.Tab value="password">With a password</Tabs.Tab>
              <Tabs.Tab value="token">With a token</Tabs.Tab>
            </Tabs.List>
            <Tabs.Panel value="password">
              <ByPassword />
            </Tabs.Panel>
            <Tabs.Panel value="token">
              <ByToken />
            </Tabs.Panel>
          </Tabs>
        </Stack>
      </Paper>
    </Center>
  );
}

function ByPassword() {
  const request = async (field: (name: string) => string) => {
    const credentials = { name: field("name").trim(), password: field("password") };
    signIn(body(await api.POST("/api/v1/sign-in", { body: credentials })).secret ?? "");
  };
  return (
    <ActionForm label="Sign in" request={request} stale={ACCOUNT} stacked>
      <TextInput
        label="Name"
        name="name"
        autoComplete="username"
        autoCapitalize="off"
        required
        withAsterisk={false}
      />
      <PasswordInput
        label="Password"
        name="password"
        autoComplete="current-password"
        required
        withAsterisk={false}
      />
    </ActionForm>
  );
}

function ByToken() {
  const [text, setText] = useInputState("");
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        signIn(text);
      }}
    >
      <Stack gap="sm">
        <Text size="sm" c="dimmed">
          Open the link that <Code>weft serve</Code> printed, or paste your token here.
        </Text>
        <PasswordInput label="Token" autoComplete="off" value={text} onChange={setText} />
        <Button type="submit" disabled={text.trim() === ""}>
          Sign in
        </Button>
      </Stack>
    </form>
  );
}
