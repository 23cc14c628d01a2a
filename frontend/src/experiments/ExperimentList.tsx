import { Button, Group, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { createSearchParams, Link } from "react-router";
import { PAGE_SIZE, useExperiments } from "../api/experiments";
import { count } from "../shell/format";
import { Page } from "../shell/Page";
import { Pager } from "../shell/Pager";
import { Empty, Loaded, NotFound } from "../shell/states";
import { useAddress } from "../shell/useAddress";
import { ExperimentTable } from "./ExperimentTable";
import { FILTERS, Filters } from "./Filters";
import { Welcome } from "./Welcome";

const TYPING_MS = 250;

export function ExperimentList() {
  const { search, page, change } = useAddress();
  const [settled] = useDebouncedValue(search, TYPING_MS);
  const given = FILTERS.filter((key) => settled.get(key));
  const query = useExperiments(
    page - 1,
    Object.fromEntries(given.map((key) => [key, settled.get(key)])),
  );
  const picked = search.getAll("pick");
  const isNew = query.data?.total === 0 && given.length === 0 && !query.isPlaceholderData;
  const actions = (
    <>
      {!isNew && <CompareButton picked={picked} />}
      <Button component={Link} to="/new">
        New experiment
      </Button>
    </>
  );
  if (isNew && !query.error) {
    return (
      <Page title="Experiments" actions={actions}>
        <Welcome />
      </Page>
    );
  }
  return (
    <Page title="Experiments" actions={actions}>
      <Filters
        search={search}
        onChange={(filters) => {
          change({ ...filters, page: "" });
        }}
      />
      <Loaded query={query} what="the experiments">
        {({ items, total }) => {
          if (total === 0) {
            return (
              <Empty title="No experiment matches">Search for less, or clear the filters.</Empty>
            );
          }
          if (items.length === 0) {
            return <NotFound title="The list is not that long" />;
          }
          return (
            <>
              <ExperimentTable
                experiments={items}
                picked={picked}
                onPick={(pick) => {
                  change({ pick });
                }}
              />
              <Group justify="space-between">
                <Text size="sm" c="dimmed" role="status">
                  {count(total, "experiment")}. Tick two or more to compare them; the first is the
                  baseline.
                </Text>
                <Pager
                  page={page}
                  pages={Math.ceil(total / PAGE_SIZE)}
                  onChange={(next) => {
                    change({ page: String(next) });
                  }}
                />
              </Group>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function CompareButton({ picked }: { picked: string[] }) {
  const [baseline, ...experiment] = picked;
  if (baseline === undefined || experiment.length === 0) {
    return (
      <Button variant="default" disabled>
        Compare
      </Button>
    );
  }
  return (
    <Button
      variant="default"
      component={Link}
      to={`/compare?${createSearchParams({ baseline, experiment }).toString()}`}
    >
      Compare {picked.length}
    </Button>
  );
}
