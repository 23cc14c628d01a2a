import { Button, Center, Code, Paper, PasswordInput, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle, useInputState } from "@mantine/hooks";
import { signIn, useTokenRefused } from "./token";

export function SignIn() {
  const [text, setText] = useInputState("");
  const refused = useTokenRefused();
  useDocumentTitle("Sign in · Weft");
  return (
    <Center component="main" mih="90vh" p="md">
      <Paper
        component="form"
        w={420}
        p="xl"
        onSubmit={(event) => {
          event.preventDefault();
          signIn(text);
        }}
      >
        <Stack>
          <img src="/weft.svg" alt="" width={44} height={44} />
          <Title order={1}>Sign in to Weft</Title>
          <Text size="sm" c="dimmed">
            Open the link that <Code>weft serve</Code> printed, or paste your token here.
          </Text>
          <PasswordInput
            label="Token"
            autoFocus
            value={text}
            onChange={setText}
            error={refused && "This server does not accept that token."}
          />
          <Button type="submit" disabled={text.trim() === ""}>
            Sign in
          </Button>
        </Stack>
      </Paper>
    </Center>
  );
}
