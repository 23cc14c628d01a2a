import { Text } from "@mantine/core";
import { bars } from "../../charts/bars";
import { PlotChart } from "../../charts/PlotChart";
import { Panel } from "../../shell/Page";
import { Choice } from "../Choice";
import { MixChoice } from "../choices";
import { byStructure, type EnergyPart } from "../matrices";
import type { Selection } from "../selection";

const PARTS: EnergyPart[] = ["dynamic", "clock", "leakage"];

export function Energy({ selection }: { selection: Selection }) {
  const part = PARTS.find((each) => each === selection.choice.get("energy"));
  const matrix = byStructure(selection, part ? [part] : PARTS);
  const title = "Energy by structure";
  return (
    <Panel
      title={title}
      caption="What each structure spends for each committed instruction, wrong paths included. Lower is better."
      actions={
        <>
          <Choice
            name="energy"
            label="Kind"
            value={part ?? ""}
            of={[{ value: "", label: "All energy" }, ...PARTS]}
          />
          <MixChoice selection={selection} />
        </>
      }
    >
      {matrix.groups.length > 0 ? (
        <PlotChart title={title} plot={bars(matrix)} />
      ) : (
        <Text size="sm" c="dimmed" ta="center" py="xl">
          These rows have no energy figures.
        </Text>
      )}
    </Panel>
  );
}
