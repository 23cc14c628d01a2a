import { Box, PasswordInput } from "@mantine/core";
import { ACCOUNT } from "../api/account";
import { api } from "../api/client";
import type { User } from "../api/types";
import { ActionForm } from "../shell/ActionForm";
import { Panel } from "../shell/Page";

async function changePassword(field: (name: string) => string) {
  if (field("password") !== field("again")) {
    throw new Error("The two new passwords differ.");
  }
  await api.PUT("/api/v1/me/password", {
    body: { current: field("current"), password: field("password") },
  });
}

export function Password({ me }: { me: User }) {
  return (
    <Panel
      title={me.hasPassword ? "Change your password" : "Set a password"}
      caption="Your other sign-ins end. Your tokens go on working."
    >
      <Box maw={360}>
        <ActionForm
          label="Save the password"
          request={changePassword}
          stale={ACCOUNT}
          done="The password is saved."
          stacked
        >
          {me.hasPassword && (
            <PasswordInput
              label="Present password"
              name="current"
              autoComplete="current-password"
              required
            />
          )}
          <PasswordInput
            label="New password"
            description="At least 12 characters"
            name="password"
            autoComplete="new-password"
            required
          />
          <PasswordInput label="The same again" name="again" autoComplete="new-password" required />
        </ActionForm>
      </Box>
    </Panel>
  );
}
