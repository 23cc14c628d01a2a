import { Button, CloseButton, Divider, Group, Paper, Radio, Stack } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import type { Catalogue } from "../api/catalogue";
import { DraftInput } from "../shell/DraftInput";
import { Adder } from "./Adder";
import { MachineFields } from "./MachineSection";
import {
  baselineOf,
  policiesOf,
  usesOf,
  withBaseline,
  withPart,
  withPolicy,
  withUses,
} from "./policies";
import { Removable } from "./Removable";
import { Section, type SectionProps } from "./Section";
import { Changes, SettingInput, SettingRow } from "./settings";
import {
  asText,
  field,
  flattened,
  sameName,
  unlessEmpty,
  type Value,
  withField,
  withItem,
} from "./values";
import { defaultOf, parametersOf, settingsOf } from "./vocabulary";

function optionsOf(mechanisms: Catalogue["mechanisms"]) {
  return mechanisms.map(({ id, slot, summary }) => ({ name: id, summary: `${slot} · ${summary}` }));
}

function mechanismNamed(catalogue: Catalogue, name: string) {
  return catalogue.mechanisms.find(({ id }) => sameName(id, name));
}

export function PoliciesSection(props: SectionProps) {
  const { spec, catalogue, onChange } = props;
  const policies = policiesOf(spec);
  return (
    <Section
      title="Policies"
      caption="What to compare. A policy has at most one mechanism in each slot."
      keys={["policies", "baseline"]}
    >
      {policies.map((policy, index) => (
        <Policy key={index} index={index} policy={policy} {...props} />
      ))}
      <Adder
        label="Add a policy"
        options={optionsOf(catalogue.mechanisms)}
        onAdd={(id) => {
          onChange(withField(spec, "policies", [...policies, id]));
        }}
      />
    </Section>
  );
}

type PolicyProps = SectionProps & { index: number; policy: Value };

function Policy(props: PolicyProps) {
  const { spec, catalogue, onChange, index, policy } = props;
  const [opened, { toggle }] = useDisclosure();
  const uses = usesOf(policy);
  const changes =
    uses.flatMap(({ parameters }) => Object.keys(parameters)).length +
    Object.keys(flattened(field(policy, "set"))).length +
    Number(Boolean(field(policy, "machine")));
  const name = asText(field(policy, "name"));
  const put = (changed: Value | undefined) => {
    onChange(withPolicy(spec, index, changed));
  };
  return (
    <Paper p={6} pl="xs" role="group" aria-label={`Policy ${index + 1}`}>
      <Group gap="xs" wrap="nowrap">
        <Group gap={6} flex={1} fz="sm">
          {name && <b>{name}</b>}
          {uses.map(({ id }, place) => (
            <Removable
              key={place}
              name={id}
              hint={mechanismNamed(catalogue, id)?.summary}
              onRemove={
                uses.length > 1
                  ? () => {
                      put(withUses(policy, withItem(uses, place, undefined)));
                    }
                  : undefined
              }
            />
          ))}
        </Group>
        <Radio
          size="xs"
          name="baseline"
          label="Baseline"
          checked={baselineOf(spec) === index}
          onChange={() => {
            onChange(withBaseline(spec, index));
          }}
        />
        <Button variant="default" size="compact-xs" w={72} aria-expanded={opened} onClick={toggle}>
          Edit{changes > 0 && ` (${changes})`}
        </Button>
        <CloseButton
          aria-label={`Remove policy ${index + 1}`}
          onClick={() => {
            put(undefined);
          }}
        />
      </Group>
      {opened && <Details {...props} put={put} />}
    </Paper>
  );
}

function Details({ spec, catalogue, policy, put }: PolicyProps & { put: (policy: Value) => void }) {
  const uses = usesOf(policy);
  const mechanisms = uses.flatMap(({ id }) => mechanismNamed(catalogue, id) ?? []);
  const free = catalogue.mechanisms.filter(
    ({ slot }) => !mechanisms.some((it) => it.slot === slot),
  );
  const set = flattened(field(policy, "set"));
  const machine = field(policy, "machine");
  // A parameter that the YAML gives under `set` is edited there, so that it is never given twice.
  const parametersInSet = parametersOf(mechanisms).filter(
    ({ key }) => field(set, key) !== undefined,
  );
  return (
    <Stack gap="xs" mt="xs" pr={4} pb={4}>
      <Group gap="xs">
        <DraftInput
          flex={1}
          size="xs"
          aria-label="Name"
          placeholder="Its name in the report"
          value={asText(field(policy, "name"))}
          onChange={(text) => {
            put(withPart(policy, "name", unlessEmpty(text.trim())));
          }}
        />
        <Adder
          label="Add a mechanism"
          options={optionsOf(free)}
          onAdd={(id) => {
            put(withUses(policy, [...uses, { id, parameters: {} }]));
          }}
        />
      </Group>
      {uses.flatMap(({ id, parameters }, place) =>
        mechanismNamed(catalogue, id)?.parameters.map((setting) => {
          const key = `${id}.${setting.key}`;
          const change = (text: string) => {
            const use = { id, parameters: withField(parameters, setting.key, unlessEmpty(text)) };
            put(withUses(policy, withItem(uses, place, use)));
          };
          return (
            field(set, key) === undefined && (
              <SettingRow key={key} name={key} setting={setting}>
                <SettingInput
                  label={key}
                  setting={setting}
                  fallback={defaultOf(setting)}
                  value={asText(field(parameters, setting.key))}
                  onChange={change}
                />
              </SettingRow>
            )
          );
        }),
      )}
      <Divider label="For this policy only" labelPosition="left" />
      <Changes
        settings={[...settingsOf(catalogue, machine ?? field(spec, "machine")), ...parametersInSet]}
        set={set}
        onChange={(changed) => {
          put(withPart(policy, "set", changed));
        }}
      />
      {machine && (
        <>
          <Divider label="Its own machine" labelPosition="left" />
          <MachineFields
            catalogue={catalogue}
            machine={machine}
            onChange={(own) => {
              put(withPart(policy, "machine", own));
            }}
          />
        </>
      )}
    </Stack>
  );
}
