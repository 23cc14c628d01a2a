import { Button, Group, TextInput } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";

/** Text to take away. It can be selected too, since a page on plain HTTP has no clipboard. */
export function Copyable({ label, text }: { label: string; text: string }) {
  const { copy, copied, error } = useClipboard();
  return (
    <Group gap="xs" align="flex-start">
      <TextInput
        flex={1}
        readOnly
        aria-label={label}
        value={text}
        error={error && "Select the text and copy it."}
        onFocus={(event) => {
          event.target.select();
        }}
      />
      <Button
        variant="default"
        onClick={() => {
          copy(text);
        }}
      >
        {copied ? "Copied" : "Copy"}
      </Button>
    </Group>
  );
}
