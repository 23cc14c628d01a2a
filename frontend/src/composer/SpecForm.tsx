import { Divider, Stack, Text } from "@mantine/core";
import { Fragment, useMemo, useState } from "react";
import type { Catalogue } from "../api/catalogue";
import type { Problem } from "../api/types";
import { DraftInput } from "../shell/DraftInput";
import { ArgumentsSection } from "./ArgumentsSection";
import { readSpec, rewrite } from "./document";
import { MachineSection } from "./MachineSection";
import { MixesSection } from "./MixesSection";
import { PoliciesSection } from "./PoliciesSection";
import { SamplingSection } from "./SamplingSection";
import { Faults } from "./Section";
import { SweepSection } from "./SweepSection";
import { asText, field, type Mapping, unlessEmpty, withField } from "./values";

const SECTIONS = [
  MachineSection,
  MixesSection,
  ArgumentsSection,
  PoliciesSection,
  SweepSection,
  SamplingSection,
];

interface Props {
  text: string;
  faults: Problem[];
  catalogue: Catalogue;
  onChange: (text: string) => void;
}

/** A view of the spec's text. It holds no values of its own, so the two cannot drift apart. */
export function SpecForm({ text, faults, catalogue, onChange }: Props) {
  const readable = useMemo(() => readSpec(text), [text]);
  // While the text is half typed, the form stays as it last was, and cannot be used.
  const [spec, setSpec] = useState(readable ?? {});
  if (readable && readable !== spec) {
    setSpec(readable);
  }
  const change = (changed: Mapping) => {
    onChange(rewrite(text, changed));
  };
  return (
    <Faults value={faults}>
      {!readable && (
        <Text pos="absolute" top={20} right={20} size="sm">
          Paused until the YAML can be read
        </Text>
      )}
      <Stack gap="md" inert={!readable} opacity={readable ? 1 : 0.45}>
        <DraftInput
          label="Experiment name"
          placeholder="experiment"
          value={asText(field(spec, "name"))}
          onChange={(name) => {
            change(withField(spec, "name", unlessEmpty(name.trim())));
          }}
        />
        {SECTIONS.map((Section, index) => (
          <Fragment key={index}>
            <Divider />
            <Section spec={spec} catalogue={catalogue} onChange={change} />
          </Fragment>
        ))}
      </Stack>
    </Faults>
  );
}
