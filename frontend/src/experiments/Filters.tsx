import { Button, Group, NativeSelect, SimpleGrid, Stack } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useId } from "react";
import { useGroups } from "../api/account";
import { useCatalogue } from "../api/catalogue";
import type { Filter } from "../api/experiments";
import { DraftInput } from "../shell/DraftInput";
import { STATES } from "./status";

const FURTHER = {
  group: "Group",
  owner: "Owner",
  tag: "Tag",
  workload: "Workload",
  mechanism: "Mechanism",
  since: "From (UTC)",
  until: "To (UTC)",
} satisfies Partial<Record<Filter, string>>;
const FURTHER_KEYS = Object.keys(FURTHER) as (keyof typeof FURTHER)[];

export const FILTERS: Filter[] = ["text", "state", ...FURTHER_KEYS];
export const NO_FILTERS = Object.fromEntries(FILTERS.map((key) => [key, ""]));

interface Props {
  search: URLSearchParams;
  onChange: (changes: Record<string, string>) => void;
}

export function Filters({ search, onChange }: Props) {
  const further = FURTHER_KEYS.filter((key) => search.has(key)).length;
  const [opened, { toggle }] = useDisclosure(further > 0);
  return (
    <Stack gap="xs" role="search">
      <Group gap="xs">
        <DraftInput
          flex={1}
          type="search"
          aria-label="Search"
          placeholder="Search names and tags"
          value={search.get("text") ?? ""}
          onChange={(text) => {
            onChange({ text });
          }}
        />
        <NativeSelect
          aria-label="State"
          data={[{ value: "", label: "Any state" }, ...STATES]}
          value={search.get("state") ?? ""}
          onChange={({ target }) => {
            onChange({ state: target.value });
          }}
        />
        <Button variant="default" aria-expanded={opened} onClick={toggle}>
          More filters{further > 0 && ` (${further})`}
        </Button>
        {FILTERS.some((key) => search.has(key)) && (
          <Button
            variant="default"
            onClick={() => {
              onChange(NO_FILTERS);
            }}
          >
            Clear
          </Button>
        )}
      </Group>
      {opened && <Further search={search} onChange={onChange} />}
    </Stack>
  );
}

function Further({ search, onChange }: Props) {
  const id = useId();
  const catalogue = useCatalogue().data;
  const suggestions: Partial<Record<Filter, string[]>> = {
    group: useGroups().data?.map(({ name }) => name),
    workload: catalogue?.workloads.map((it) => it.id),
    mechanism: catalogue?.mechanisms.map((it) => it.id),
  };
  return (
    <SimpleGrid cols={{ base: 2, sm: 4, md: 7 }} spacing="xs">
      {FURTHER_KEYS.map((key) => (
        <div key={key}>
          <DraftInput
            size="xs"
            label={FURTHER[key]}
            list={id + key}
            type={key === "since" || key === "until" ? "date" : "text"}
            value={search.get(key) ?? ""}
            onChange={(text) => {
              onChange({ [key]: text.trim() });
            }}
          />
          <datalist id={id + key}>
            {suggestions[key]?.map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        </div>
      ))}
    </SimpleGrid>
  );
}
