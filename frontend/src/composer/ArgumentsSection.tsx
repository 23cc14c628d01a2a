import { Adder } from "./Adder";
import { ListInput } from "./ListInput";
import { Section, type SectionProps } from "./Section";
import { SettingRow } from "./settings";
import { asList, asMapping, field, unlessEmpty, type Value, withField } from "./values";

export function ArgumentsSection({ spec, catalogue, onChange }: SectionProps) {
  const declared = asMapping(field(spec, "workloads"));
  const put = (name: string, workload: Value | undefined) => {
    onChange(withField(spec, "workloads", unlessEmpty(withField(declared, name, workload))));
  };
  const programs = catalogue.workloads.filter(
    ({ id, group }) => !group && field(declared, id) === undefined,
  );
  return (
    <Section
      title="Arguments"
      caption="Optional. A number up to 256 divides the work of a bundled program, for a quick test."
      keys={["workloads"]}
    >
      {Object.entries(declared).map(([name, workload]) => (
        <SettingRow
          key={name}
          name={name}
          setting={undefined}
          width={240}
          onRemove={() => {
            put(name, undefined);
          }}
        >
          <ListInput
            label={`Arguments of ${name}`}
            values={asList(field(workload, "args"))}
            onChange={(args) => {
              put(
                name,
                withField(
                  typeof workload === "string" ? { program: workload } : workload,
                  "args",
                  args,
                ),
              );
            }}
          />
        </SettingRow>
      ))}
      <Adder
        label="Give arguments to"
        options={programs.map(({ id, summary }) => ({ name: id, summary }))}
        onAdd={(name) => {
          put(name, { args: [] });
        }}
      />
    </Section>
  );
}
