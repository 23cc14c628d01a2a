import { Box } from "@mantine/core";
import { BarChart } from "echarts/charts";
import { GridComponent, TooltipComponent } from "echarts/components";
import { getInstanceByDom, init, use as register } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { useElementSize, useMergedRef } from "@mantine/hooks";
import { useEffect, useRef } from "react";
import { chartOption, leastWidth } from "./chartOption";
import type { Comparison } from "./comparison";

register([BarChart, GridComponent, TooltipComponent, SVGRenderer]);

const HEIGHT = 300;

export default function MixChart({ comparison }: { comparison: Comparison }) {
  const host = useRef<HTMLDivElement>(null);
  const { ref: measured, width } = useElementSize<HTMLDivElement>();
  const ref = useMergedRef(host, measured);

  useEffect(() => {
    const chart = init(host.current, null, { renderer: "svg", width: 1, height: HEIGHT });
    return () => {
      chart.dispose();
    };
  }, []);

  useEffect(() => {
    const chart = host.current && getInstanceByDom(host.current);
    if (chart && width > 0) {
      chart.resize({ width });
      chart.setOption(chartOption(comparison, width), { replaceMerge: "series" });
    }
  }, [comparison, width]);

  return (
    <Box style={{ overflowX: "auto" }}>
      <Box
        ref={ref}
        role="img"
        aria-label={`${comparison.metric.label} by mix and policy; the tables below have the figures`}
        h={HEIGHT}
        miw={leastWidth(comparison)}
        style={{ overflow: "hidden" }}
      />
    </Box>
  );
}
