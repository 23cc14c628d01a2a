import { SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import { Panel } from "../shell/Page";
import { useChoice } from "./address";
import { StackedBars } from "./StackedBars";
import { divided, groupStalls, sum } from "./stalls";
import type { Figures } from "./types";

interface Props {
  subject: string;
  stacks: { group: string; name?: string; cpi: Figures }[];
  children?: ReactNode;
}

export function StallStacks({ subject, stacks, children }: Props) {
  const [scale, setScale] = useChoice("stalls", ["cpi", "share"]);
  const inCpi = scale === "cpi";
  const scaled = stacks.map(({ cpi }) =>
    inCpi ? cpi : divided(cpi, sum(Object.values(cpi)) / 100),
  );
  const scales = [
    { value: "cpi", label: "Per instruction" },
    { value: "share", label: "Share of cycles" },
  ];
  return (
    <Panel
      title="Where the cycles went"
      caption="Each cycle of a thread has one use, so a stack adds up to its CPI."
      actions={
        <SegmentedControl
          size="xs"
          aria-label="Scale"
          data={scales}
          value={scale}
          onChange={setScale}
        />
      }
    >
      {children}
      <StackedBars
        title={`Stall stacks of ${subject}`}
        unit={inCpi ? "cycles per instruction" : "% of cycles"}
        max={inCpi ? undefined : 100}
        bars={stacks}
        parts={groupStalls(scaled)}
      />
    </Panel>
  );
}
