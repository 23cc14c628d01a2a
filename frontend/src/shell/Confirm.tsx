import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import type { ReactNode } from "react";
import { Failure } from "./states";
import { useAction } from "./useAction";

interface Props {
  label: string;
  /** The whole action, such as "Remove ada". */
  title: string;
  request: () => Promise<unknown>;
  /** The queries that the request puts out of date. */
  stale: string;
  /** What will happen. */
  children: ReactNode;
}

/** A button for what cannot be undone, which asks first. */
export function Confirm({ label, title, request, stale, children }: Props) {
  const action = useAction(request, stale);
  const [opened, { open, close }] = useDisclosure(false, { onOpen: action.reset });
  return (
    <>
      <Button variant="default" size="xs" aria-label={title} onClick={open}>
        {label}
      </Button>
      <Modal opened={opened} onClose={close} title={<b>{title}?</b>} withCloseButton={false}>
        <Stack>
          <Text size="sm">{children}</Text>
          {action.error && <Failure title="That did not work" message={action.error.message} />}
          <Group justify="flex-end" gap="sm">
            <Button variant="default" onClick={close}>
              Go back
            </Button>
            <Button
              color="red.9"
              loading={action.isPending}
              onClick={() => {
                action.mutate(undefined, { onSuccess: close });
              }}
            >
              Yes, {label.toLowerCase()}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
