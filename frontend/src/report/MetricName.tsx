import { Tooltip } from "@mantine/core";
import { explain, type Metric } from "./metrics";
import styles from "./Report.module.css";

/** A metric's name, which explains it on hover or focus. */
export function MetricName({ metric }: { metric: Metric }) {
  return (
    <Tooltip
      label={explain(metric)}
      disabled={metric.meaning === ""}
      events={{ hover: true, focus: true, touch: true }}
      multiline
      maw={320}
    >
      <span className={styles.explained} tabIndex={0}>
        {metric.label}
      </span>
    </Tooltip>
  );
}
