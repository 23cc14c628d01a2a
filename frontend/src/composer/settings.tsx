import { CloseButton, Group, NativeSelect, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { SettingView } from "../api/types";
import { DraftInput } from "../shell/DraftInput";
import { Adder } from "./Adder";
import {
  asText,
  field,
  flattened,
  type Mapping,
  sameName,
  unlessEmpty,
  type Value,
  withField,
} from "./values";
import { choicesOf, defaultOf } from "./vocabulary";

interface ChoiceProps {
  label: string;
  /** Each value, with the words shown for it. */
  options: Record<string, string>;
  value: string;
  hideLabel?: boolean;
  onChange: (value: string) => void;
}

/** A value from the YAML that is not among the options is still shown as it is. */
export function Choice({ label, options, value, hideLabel, onChange }: ChoiceProps) {
  const known = Object.keys(options).find((option) => sameName(option, value));
  const data = Object.entries(known === undefined ? { [value]: value, ...options } : options);
  return (
    <NativeSelect
      size="xs"
      {...(hideLabel ? { "aria-label": label } : { label })}
      data={data.map(([option, words]) => ({ value: option, label: words }))}
      value={known ?? value}
      onChange={({ target }) => {
        onChange(target.value);
      }}
    />
  );
}

interface InputProps {
  label: string;
  setting: SettingView | undefined;
  value: string;
  /** What holds if the value is left empty. Without this, it may not be. */
  fallback?: string;
  onChange: (value: string) => void;
}

export function SettingInput({ label, setting, value, fallback, onChange }: InputProps) {
  const choices = choicesOf(setting);
  if (choices.length === 0) {
    return (
      <DraftInput
        size="xs"
        aria-label={label}
        placeholder={fallback}
        value={value}
        onChange={(text) => {
          onChange(text.trim());
        }}
      />
    );
  }
  const options = Object.fromEntries(choices.map((choice) => [choice, choice]));
  return (
    <Choice
      hideLabel
      label={label}
      value={value}
      onChange={onChange}
      options={fallback === undefined ? options : { "": `${fallback} (default)`, ...options }}
    />
  );
}

interface RowProps {
  name: string;
  setting: SettingView | undefined;
  width?: number;
  onRemove?: () => void;
  children: ReactNode;
}

/** A setting's name and meaning, beside its input. */
export function SettingRow({ name, setting, width = 140, onRemove, children }: RowProps) {
  const fallback = [defaultOf(setting), setting?.type === "count" && setting.unit]
    .filter(Boolean)
    .join(" ");
  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <Text component="div" flex={1} size="xs" c="dimmed">
        <Text size="sm" ff="monospace" c="bright">
          {name}
        </Text>
        {setting &&
          `${setting.summary} Takes ${setting.range}${defaultOf(setting) && `; by default ${fallback}`}.`}
      </Text>
      <div style={{ width }}>{children}</div>
      {onRemove && <CloseButton aria-label={`Remove ${name}`} onClick={onRemove} />}
    </Group>
  );
}

/** The settings that `values` does not have yet, as options of an {@link Adder}. */
export function unused(settings: SettingView[], values: Mapping) {
  return settings
    .filter(({ key }) => field(values, key) === undefined)
    .map(({ key, summary }) => ({ name: key, summary }));
}

interface ChangesProps {
  settings: SettingView[];
  set: Value | undefined;
  onChange: (set: Mapping | undefined) => void;
}

/** Edits a `set`. */
export function Changes({ settings, set, onChange }: ChangesProps) {
  const values = flattened(set);
  const named = (key: string) => settings.find((setting) => sameName(setting.key, key));
  const put = (key: string, value: string | undefined) => {
    onChange(unlessEmpty(withField(values, key, value)));
  };
  return (
    <>
      {Object.entries(values).map(([key, value]) => (
        <SettingRow
          key={key}
          name={key}
          setting={named(key)}
          onRemove={() => {
            put(key, undefined);
          }}
        >
          <SettingInput
            label={key}
            setting={named(key)}
            value={asText(value)}
            onChange={(text) => {
              put(key, text);
            }}
          />
        </SettingRow>
      ))}
      <Adder
        label="Change a setting"
        options={unused(settings, values)}
        onAdd={(key) => {
          put(key, defaultOf(named(key)));
        }}
      />
    </>
  );
}
