import { Grid, MultiSelect, NativeSelect, type OptionsFilter, Paper, Select } from "@mantine/core";
import { useDebouncedState } from "@mantine/hooks";
import { useAddress } from "../shell/useAddress";
import { useChoose } from "../report/Choice";
import { moment } from "../shell/format";
import { MOST_EXPERIMENTS, type Question, useCandidates, usePolicies } from "./queries";

const TYPING_MS = 250;

/** Options for a picker, which the server searches as the user types. */
function useOptions(chosen: string[]) {
  const [text, setText] = useDebouncedState("", TYPING_MS);
  const { byId, error } = useCandidates(text, chosen);
  const data = [...new Set([...byId.keys(), ...chosen])].map((value) => {
    const found = byId.get(value);
    const state = found?.state === "succeeded" ? undefined : found?.state;
    const parts = found ? [found.name, moment(found.createdAt), state] : [value];
    return { value, label: parts.filter(Boolean).join(" · ") };
  });
  return {
    data,
    searchable: true,
    nothingFoundMessage: "No experiment matches",
    error: error?.message,
    onSearchChange: (typed: string) => {
      // A closed picker holds its choice's label, which is not a search.
      setText(data.some(({ label }) => label === typed) ? "" : typed);
    },
    filter: (({ options }) => options) satisfies OptionsFilter,
  };
}

export function Pickers({ question }: { question: Question }) {
  const { baseline, experiment, policy = "" } = question;
  const { change } = useAddress();
  const choose = useChoose();
  const policies = usePolicies(baseline).data ?? [];
  return (
    <Paper p="lg" component="section" aria-label="What to compare">
      <Grid>
        <Grid.Col span={{ base: 12, sm: 4 }}>
          <Select
            {...useOptions(baseline ? [baseline] : [])}
            label="Baseline experiment"
            placeholder="Search experiments"
            allowDeselect={false}
            value={baseline || null}
            onChange={(id) => {
              // The policy belonged to the last baseline.
              change({ baseline: id, policy: null });
            }}
          />
        </Grid.Col>
        <Grid.Col span={{ base: 12, sm: 3 }}>
          <NativeSelect
            label="Baseline policy"
            disabled={baseline === ""}
            data={[
              { value: "", label: "Each policy's namesake" },
              ...[...new Set([...policies, policy])].filter(Boolean),
            ]}
            value={policy}
            onChange={(event) => {
              choose("policy", event.target.value);
            }}
          />
        </Grid.Col>
        <Grid.Col span={{ base: 12, sm: 5 }}>
          <MultiSelect
            {...useOptions(experiment)}
            label="Experiments to compare"
            placeholder="Add an experiment"
            maxValues={MOST_EXPERIMENTS}
            hidePickedOptions
            value={experiment}
            onChange={(ids) => {
              choose("experiment", ...ids);
            }}
          />
        </Grid.Col>
      </Grid>
    </Paper>
  );
}
