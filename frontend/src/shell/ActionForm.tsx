import { Button, Group, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Failure } from "./states";
import { useAction } from "./useAction";

interface Props {
  label: string;
  /** `field` gives the text of the input of that name. */
  request: (field: (name: string) => string) => Promise<unknown>;
  /** The queries that the request puts out of date. */
  stale: string;
  /** What to say afterwards, if nothing else on the page shows the change. */
  done?: string;
  /** Puts the inputs one above another, not in a row. */
  stacked?: boolean;
  children: ReactNode;
}

/** Named inputs and a button. A refusal is shown, and leaves the inputs as they were. */
export function ActionForm({ label, request, stale, done, stacked, children }: Props) {
  const action = useAction(request, stale);
  const button = (
    <Button type="submit" loading={action.isPending}>
      {label}
    </Button>
  );
  return (
    <form
      aria-label={label}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        const fields = new FormData(form);
        action.mutate((name) => (fields.get(name) as string | null) ?? "", {
          onSuccess: () => {
            form.reset();
          },
        });
      }}
    >
      <Stack gap="sm">
        {stacked ? (
          <>
            {children}
            {button}
          </>
        ) : (
          <Group align="flex-end" gap="sm">
            {children}
            {button}
          </Group>
        )}
        {action.error && (
          <Failure title={`Cannot ${label.toLowerCase()}`} message={action.error.message} />
        )}
        {action.isSuccess && done && (
          <Text role="status" size="sm">
            {done}
          </Text>
        )}
      </Stack>
    </form>
  );
}
