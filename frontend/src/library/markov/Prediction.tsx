import { Group, SimpleGrid, Table } from "@mantine/core";
import { change } from "../../shell/format";
import { Panel } from "../../shell/Page";
import { Cautions, Stat } from "../parts";
import { Plot } from "../Plot";
import type { MarkovCase, MarkovReport } from "../types";
import { hasIpc, occupancyCurves, threadCurves, threadName, totalCurves } from "./curves";

const ABSORPTION =
  " Once the caps together can fill the pool, the published variant takes registers back from all threads, so its curve may fall abruptly there.";

export function Prediction({ report }: { report: MarkovReport }) {
  return (
    <>
      <Cautions title="About this prediction" items={report.warnings} />
      {report.cases.map((shown, index) => (
        <Case key={index} shown={shown} variant={report.variant} />
      ))}
    </>
  );
}

function Case({ shown, variant }: { shown: MarkovCase; variant: string }) {
  const { mix, policy, sweep, pool, width, caps, recommendedCap, bestSimulatedCap, gain } = shown;
  const swept = Object.entries(sweep).map(([key, value]) => `${key} = ${String(value)}`);
  const title = [mix, policy, ...swept].filter(Boolean).join(", ") || "Prediction";
  const capName = (cap: number) => (cap >= pool ? "No cap" : `${cap} registers`);
  const quantity = hasIpc(shown) ? "IPC" : "Throughput";
  const yName = hasIpc(shown) ? "IPC (instructions per cycle)" : "Throughput (registers per cycle)";
  const along = { xName: "Cap (registers per thread)", xs: caps.map(({ cap }) => cap) };
  return (
    <Panel
      title={title}
      caption={`A pool of ${pool} registers, of which up to ${width} are freed in a cycle. A cap of ${pool} is no cap.${variant === "absorption" ? ABSORPTION : ""}`}
    >
      <Group gap={48}>
        <Stat
          name="Recommended cap"
          meaning="Of the caps drawn, the one with the highest predicted total, and of equals the loosest."
        >
          {capName(recommendedCap)}
        </Stat>
        <Stat
          name="Predicted gain"
          meaning={`${quantity} at the recommended cap, over that with no cap.`}
        >
          {change(1 + gain)}
        </Stat>
        {bestSimulatedCap !== undefined && (
          <Stat
            name="Best simulated cap"
            meaning="Of the caps drawn, the one with the highest simulated IPC."
          >
            {capName(bestSimulatedCap)}
          </Stat>
        )}
      </Group>
      <Plot
        {...along}
        title={`${title}: ${quantity} of all threads`}
        yName={yName}
        series={totalCurves(shown)}
        mark={recommendedCap < pool ? { x: recommendedCap, name: "recommended" } : undefined}
      />
      <SimpleGrid cols={{ base: 1, sm: shown.threads.length > 2 ? 1 : 2 }}>
        <Plot
          {...along}
          title={`${title}: ${quantity} by thread`}
          yName={yName}
          series={threadCurves(shown)}
        />
        <Plot
          {...along}
          title={`${title}: occupancy by thread`}
          yName="Occupancy (registers held)"
          series={occupancyCurves(shown)}
        />
      </SimpleGrid>
      {mix !== undefined && <MeasuredRates shown={shown} />}
    </Panel>
  );
}

function MeasuredRates({ shown }: { shown: MarkovCase }) {
  return (
    <Table aria-label="Measured rates">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Measured alone</Table.Th>
          <Table.Th ta="right">Registers asked for in a cycle</Table.Th>
          <Table.Th ta="right">Chance of release in a cycle</Table.Th>
          <Table.Th ta="right">Instructions per register</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {shown.threads.map(({ arrival, release, instructionsPerRegister }, index) => (
          <Table.Tr key={index}>
            <Table.Td>{threadName(shown, index)}</Table.Td>
            {[arrival, release, instructionsPerRegister].map((rate, column) => (
              <Table.Td key={column} ta="right">
                {rate?.toPrecision(3) ?? "–"}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
