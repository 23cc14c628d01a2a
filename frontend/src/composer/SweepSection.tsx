import { Checkbox, Group, Stack, Text } from "@mantine/core";
import type { SettingView } from "../api/types";
import { DraftInput } from "../shell/DraftInput";
import { Adder } from "./Adder";
import { ListInput } from "./ListInput";
import { policiesOf, usesOf } from "./policies";
import { Section, type SectionProps } from "./Section";
import { SettingRow, unused } from "./settings";
import {
  asList,
  asText,
  field,
  flattened,
  isMapping,
  sameName,
  unlessEmpty,
  type Value,
  withField,
} from "./values";
import { choicesOf, defaultOf, KEYS, parametersOf, settingsOf } from "./vocabulary";

export function SweepSection({ spec, catalogue, onChange }: SectionProps) {
  const sweep = flattened(field(spec, "sweep"));
  const used = policiesOf(spec).flatMap(usesOf);
  const settings = [
    ...parametersOf(
      catalogue.mechanisms.filter(({ id }) => used.some((use) => sameName(use.id, id))),
    ),
    ...settingsOf(catalogue, field(spec, "machine")),
  ];
  const named = (key: string) => settings.find((setting) => sameName(setting.key, key));
  const put = (key: string, values: Value | undefined) => {
    onChange(withField(spec, "sweep", unlessEmpty(withField(sweep, key, values))));
  };
  const add = (key: string) => {
    put(key, unlessEmpty(choicesOf(named(key))) ?? [defaultOf(named(key))].filter(Boolean));
  };
  if (field(spec, "optimize") !== undefined && Object.keys(sweep).length === 0) {
    return (
      <Section title="Search" caption="This spec searches in place of a sweep." keys={["optimize"]}>
        <Text size="sm">Its ranges, objective, constraints and budget are edited in the YAML.</Text>
      </Section>
    );
  }
  return (
    <Section
      title="Sweep"
      caption="Optional. Every mix runs under every policy at each combination."
      keys={["sweep"]}
    >
      {Object.entries(sweep).map(([key, values]) => (
        <SettingRow
          key={key}
          name={key}
          setting={named(key)}
          width={240}
          onRemove={() => {
            put(key, undefined);
          }}
        >
          <Axis
            name={key}
            setting={named(key)}
            values={values}
            onChange={(changed) => {
              put(key, changed);
            }}
          />
        </SettingRow>
      ))}
      <Adder label="Sweep a setting" options={unused(settings, sweep)} onAdd={add} />
    </Section>
  );
}

interface AxisProps {
  name: string;
  setting: SettingView | undefined;
  values: Value;
  onChange: (values: Value) => void;
}

function Axis({ name, setting, values, onChange }: AxisProps) {
  const switchForm = () => {
    if (isMapping(values)) {
      onChange(
        [...new Set(["from", "to"].map((end) => asText(field(values, end))))].filter(Boolean),
      );
    } else {
      const ends = asList(values).map(asText);
      onChange({ from: ends[0] ?? "", to: ends.at(-1) ?? "", factor: "2" });
    }
  };
  return (
    <Stack gap={6}>
      {isMapping(values) ? (
        <Group gap={4} grow wrap="nowrap">
          {Object.keys(KEYS.range).map((key) => (
            <DraftInput
              key={key}
              size="xs"
              label={key}
              styles={{ input: { paddingInline: 4 } }}
              value={asText(field(values, key))}
              onChange={(text) => {
                onChange(withRangePart(values, key, text.trim()));
              }}
            />
          ))}
        </Group>
      ) : (
        <ListInput label={`Values of ${name}`} values={asList(values)} onChange={onChange} />
      )}
      {choicesOf(setting).length === 0 && (
        <Checkbox size="xs" label="As a range" checked={isMapping(values)} onChange={switchForm} />
      )}
    </Stack>
  );
}

/** A range has a step or a factor, never both. An emptied end stays, so that it remains a range. */
function withRangePart(range: Value, key: string, text: string): Value {
  if (key === "from" || key === "to") {
    return withField(range, key, text);
  }
  return withField(
    withField(range, key === "step" ? "factor" : "step", undefined),
    key,
    unlessEmpty(text),
  );
}
