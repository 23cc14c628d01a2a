import { Text } from "@mantine/core";
import type { Catalogue } from "../api/catalogue";
import { Section, type SectionProps } from "./Section";
import { Changes, Choice } from "./settings";
import { field, isMapping, sameName, unlessEmpty, type Value, withField } from "./values";
import { presetName, settingsOf } from "./vocabulary";

export function MachineSection({ spec, catalogue, onChange }: SectionProps) {
  return (
    <Section
      title="Machine"
      caption="A preset, and any settings that differ from it."
      keys={["machine"]}
    >
      <MachineFields
        catalogue={catalogue}
        machine={field(spec, "machine")}
        onChange={(machine) => {
          onChange(withField(spec, "machine", machine));
        }}
      />
    </Section>
  );
}

interface Props {
  catalogue: Catalogue;
  machine: Value | undefined;
  onChange: (machine: Value | undefined) => void;
}

export function MachineFields({ catalogue, machine, onChange }: Props) {
  const { machines } = catalogue;
  const preset = presetName(machine) || (machines[0]?.id ?? "");
  const put = (key: string, value: Value | undefined) => {
    const changed = withField(isMapping(machine) ? machine : { preset }, key, value);
    const onlyPreset = Object.keys(changed).every((name) => sameName(name, "preset"));
    onChange(onlyPreset ? unlessEmpty(presetName(changed)) : changed);
  };
  return (
    <>
      <Choice
        label="Preset"
        options={Object.fromEntries(machines.map(({ id }) => [id, id]))}
        value={preset}
        onChange={(name) => {
          put("preset", name);
        }}
      />
      <Text size="xs" c="dimmed">
        {machines.find(({ id }) => sameName(id, preset))?.summary}
      </Text>
      <Changes
        settings={settingsOf(catalogue, machine)}
        set={field(machine, "set")}
        onChange={(set) => {
          put("set", set);
        }}
      />
    </>
  );
}
