import { Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import { save } from "./save";

export interface Format {
  label: string;
  extension: string;
  /** Absent while there is nothing to download. */
  content: (() => Blob | Promise<Blob>) | undefined;
}

interface Props {
  /** What is downloaded, for screen readers. */
  what: string;
  /** The files are named after it. */
  title: string;
  formats: Format[];
  /** Shown before the buttons. */
  label?: string;
}

export function Downloads({ what, title, formats, label = "Export" }: Props) {
  const [busy, setBusy] = useState<Format["label"]>();
  const [failure, setFailure] = useState<string>();

  async function download({ label, extension, content }: Format) {
    setBusy(label);
    setFailure(undefined);
    try {
      if (content) {
        save(await content(), title, extension);
      }
    } catch (error) {
      setFailure(error instanceof Error ? error.message : String(error));
    }
    setBusy(undefined);
  }

  return (
    <Group gap={4} justify="flex-end">
      {failure !== undefined && (
        <Text role="alert" size="xs" c="var(--mantine-color-error)" mr="xs">
          Cannot download: {failure}
        </Text>
      )}
      <Text size="xs" c="dimmed" mr={4}>
        {label}
      </Text>
      {formats.map((format) => (
        <Button
          key={format.label}
          variant="default"
          size="compact-xs"
          fw={500}
          aria-label={`Download ${what} as ${format.label}`}
          aria-busy={busy === format.label}
          disabled={format.content === undefined}
          onClick={() => void download(format)}
        >
          {format.label}
        </Button>
      ))}
    </Group>
  );
}
