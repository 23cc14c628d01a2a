import { NumberInput, TagsInput } from "@mantine/core";

export function TagsField(props: { value: string[]; onChange: (tags: string[]) => void }) {
  return <TagsInput label="Tags" placeholder="Type one, then Enter" maxTags={20} {...props} />;
}

export function PriorityField({
  value,
  onChange,
}: {
  value: number;
  onChange: (priority: number) => void;
}) {
  return (
    <NumberInput
      label="Priority"
      description="From −100 to 100. Within the group, higher goes first."
      inputWrapperOrder={["label", "input", "description"]}
      min={-100}
      max={100}
      allowDecimal={false}
      hideControls
      defaultValue={value}
      onChange={(priority) => {
        onChange(Number(priority) || 0);
      }}
    />
  );
}
