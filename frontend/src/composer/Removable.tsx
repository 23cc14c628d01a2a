import { Badge, CloseButton } from "@mantine/core";

/** A name in a list, with a button that takes it out. Mantine's Pill hides that from the keyboard. */
export function Removable({
  name,
  hint,
  onRemove,
}: {
  name: string;
  hint?: string;
  onRemove?: () => void;
}) {
  const remove = onRemove && (
    <CloseButton size="xs" c="inherit" aria-label={`Remove ${name}`} onClick={onRemove} />
  );
  return (
    <Badge
      size="lg"
      radius="sm"
      color="gray"
      fz="xs"
      pl={8}
      pr={remove ? 4 : 8}
      title={hint}
      rightSection={remove}
    >
      {name}
    </Badge>
  );
}
