import { Tabs } from "@mantine/core";
import { useSearchParams } from "react-router";
import { Page } from "../../shell/Page";
import { GivenRates } from "./GivenRates";
import { Simulated } from "./Simulated";

export function MarkovPage() {
  const [params, setParams] = useSearchParams();
  const simulated = params.has("experiment") || params.get("from") === "experiment";
  return (
    <Page
      title="Markov model"
      caption="What a cap on rename registers does to the threads that share them, after Do and Lin, “The Incorporation of Register Capping to the Model of the Rename Register File using Markov Chain”. Its rates are fixed, unlike a program's, so use it to choose which caps to simulate."
    >
      <Tabs
        value={simulated ? "experiment" : "rates"}
        onChange={(from) => {
          setParams(from === "experiment" ? { from } : {});
        }}
        keepMounted={false}
      >
        <Tabs.List mb="md">
          <Tabs.Tab value="rates">From given rates</Tabs.Tab>
          <Tabs.Tab value="experiment">Beside an experiment</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="rates">
          <GivenRates />
        </Tabs.Panel>
        <Tabs.Panel value="experiment">
          <Simulated />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
