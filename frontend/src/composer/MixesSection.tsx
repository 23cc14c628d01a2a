import { CloseButton, Group, Paper, Stack } from "@mantine/core";
import { DraftInput } from "../shell/DraftInput";
import { Adder } from "./Adder";
import { Removable } from "./Removable";
import { Section, type SectionProps } from "./Section";
import {
  asList,
  asMapping,
  asText,
  field,
  isMapping,
  sameName,
  unlessEmpty,
  type Value,
  withField,
  withItem,
} from "./values";
import { bundledMixes } from "./vocabulary";

const MOST_THREADS = 8;

type Options = { name: string; summary: string }[];

export function MixesSection({ spec, catalogue, onChange }: SectionProps) {
  const mixes = asList(field(spec, "mixes"));
  const put = (changed: Value[]) => {
    onChange(withField(spec, "mixes", changed));
  };
  const bundled = bundledMixes(catalogue);
  const workloads = [
    ...Object.keys(asMapping(field(spec, "workloads"))).map((name) => ({
      name,
      summary: "Declared in this spec",
    })),
    ...catalogue.workloads.map((it) => ({
      name: it.id,
      summary: [it.class, it.summary].filter(Boolean).join(" · "),
    })),
  ];
  return (
    <Section
      title="Mixes"
      caption="The workloads that share the core, one for each hardware thread."
      keys={["mixes"]}
    >
      {mixes.map(
        (mix, index) =>
          typeof mix !== "string" && (
            <Mix
              key={index}
              number={index + 1}
              mix={mix}
              workloads={workloads}
              onChange={(changed) => {
                put(withItem(mixes, index, changed));
              }}
            />
          ),
      )}
      <Group gap="xs">
        {mixes.map(
          (mix, index) =>
            typeof mix === "string" && (
              <Removable
                key={index}
                name={mix}
                hint={bundled.find(({ name }) => sameName(name, mix))?.summary}
                onRemove={() => {
                  put(withItem(mixes, index, undefined));
                }}
              />
            ),
        )}
        <Adder
          label="Start a mix with"
          options={workloads}
          onAdd={(name) => {
            put([...mixes, [name]]);
          }}
        />
        <Adder
          label="Add bundled mixes"
          options={bundled.filter(({ name }) => !mixes.includes(name))}
          onAdd={(name) => {
            put([...mixes, name]);
          }}
        />
      </Group>
    </Section>
  );
}

interface MixProps {
  number: number;
  mix: Value;
  workloads: Options;
  onChange: (mix: Value | undefined) => void;
}

function Mix({ number, mix, workloads, onChange }: MixProps) {
  const spelledOut = isMapping(mix) ? mix : { threads: mix };
  const threads = asList(field(spelledOut, "threads"));
  const put = (key: string, value: Value | undefined) => {
    const changed = withField(spelledOut, key, value);
    onChange(Object.keys(changed).length === 1 ? (field(changed, "threads") ?? changed) : changed);
  };
  const input = (key: string) => ({
    size: "xs",
    value: asText(field(mix, key)),
    onChange: (text: string) => {
      put(key, unlessEmpty(text.trim()));
    },
  });
  return (
    <Paper p="xs" role="group" aria-label={`Mix ${number}`}>
      <Stack gap="xs">
        <Group gap="xs" wrap="nowrap">
          <DraftInput
            flex={1}
            aria-label="Name"
            placeholder={`Name: ${threads.map(asText).join("+")}`}
            {...input("name")}
          />
          <DraftInput w={110} aria-label="Class" placeholder="Class" {...input("class")} />
          <CloseButton
            aria-label={`Remove mix ${number}`}
            onClick={() => {
              onChange(undefined);
            }}
          />
        </Group>
        <Group gap={6}>
          {threads.map((thread, index) => (
            <Removable
              key={index}
              name={asText(thread)}
              onRemove={
                threads.length > 1
                  ? () => {
                      put("threads", withItem(threads, index, undefined));
                    }
                  : undefined
              }
            />
          ))}
          {threads.length < MOST_THREADS && (
            <Adder
              label="Add a thread"
              width={140}
              options={workloads}
              onAdd={(name) => {
                put("threads", [...threads, name]);
              }}
            />
          )}
        </Group>
      </Stack>
    </Paper>
  );
}
