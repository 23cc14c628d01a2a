import { SimpleGrid, Switch } from "@mantine/core";
import { DraftInput } from "../shell/DraftInput";
import { Section, type SectionProps } from "./Section";
import { Choice } from "./settings";
import { asText, field, sameName, unlessEmpty, type Value, withField } from "./values";
import { ALONE, SAMPLING, STOP } from "./vocabulary";

export function SamplingSection({ spec, onChange }: SectionProps) {
  const sampling = field(spec, "sampling");
  const whole = sameName(asText(sampling), "none");
  const put = (key: string, value: Value | undefined) => {
    onChange(withField(spec, key, value));
  };
  const choice = (key: string, label: string, options: Record<string, string>) => (
    <Choice
      label={label}
      options={options}
      value={asText(field(spec, key) ?? Object.keys(options)[0])}
      onChange={(value) => {
        put(key, value);
      }}
    />
  );
  return (
    <Section
      title="Sampling"
      caption="What to simulate. Counts take K, M and G."
      keys={["sampling", "stop", "alone"]}
    >
      <Switch
        size="xs"
        label="Run whole programs"
        checked={whole}
        onChange={() => {
          put("sampling", whole ? undefined : "none");
        }}
      />
      {!whole && (
        <SimpleGrid cols={3} spacing="xs">
          {SAMPLING.map(({ key, label, fallback, summary }) => (
            <DraftInput
              key={key}
              size="xs"
              label={label}
              description={summary}
              placeholder={fallback}
              inputWrapperOrder={["label", "input", "description"]}
              value={asText(field(sampling, key))}
              onChange={(text) => {
                put("sampling", unlessEmpty(withField(sampling, key, unlessEmpty(text.trim()))));
              }}
            />
          ))}
        </SimpleGrid>
      )}
      <SimpleGrid cols={2} spacing="xs">
        {choice("stop", "A job ends", STOP)}
        {choice("alone", "Threads run alone", ALONE)}
      </SimpleGrid>
    </Section>
  );
}
