import { Link } from "react-router";
import { policyLooks } from "../charts/looks";
import { MetricName } from "../report/MetricName";
import type { Metric } from "../report/metrics";
import { PolicyName } from "../report/PolicyName";
import styles from "../report/Report.module.css";
import { pointName } from "../report/selection";
import { change, figure } from "../shell/format";
import { meanChange, placeOf } from "./contrasts";
import type { Comparison, Contrast } from "./queries";

const LISTED_DIFFERENCES = 5;

export function ContrastTable({ comparison, metric }: { comparison: Comparison; metric: Metric }) {
  const lookOf = policyLooks(comparison.entries.map((entry) => entry.policy));
  return (
    <table className={styles.table} aria-label="Ratios and differences">
      <thead>
        <tr>
          <th>Policy and experiment</th>
          <th className={styles.text}>Against</th>
          <th>
            <MetricName metric={metric} />
          </th>
          <th>Mixes</th>
          <th className={styles.text}>Settings that differ</th>
        </tr>
      </thead>
      <tbody>
        {comparison.entries.map((entry, index) => {
          const ratio = entry.ratios[metric.key];
          return (
            <tr key={index}>
              <th scope="row">
                <PolicyName look={lookOf(entry.policy)}>
                  <Link to={meanChange(entry, metric).link ?? ""}>{entry.policy}</Link>
                </PolicyName>
                <div className={styles.aside}>{placeOf(entry, comparison)}</div>
              </th>
              <td className={styles.text}>
                {entry.baselinePolicy ?? "–"}
                <div className={styles.aside}>{pointName(entry.baselineSweep)}</div>
              </td>
              <td>
                <b>{ratio === undefined ? "–" : change(ratio)}</b>
                {ratio !== undefined && <div className={styles.aside}>× {figure(ratio)}</div>}
              </td>
              <td>
                {entry.mixesCompared} of {entry.mixes.length}
              </td>
              <td className={styles.text}>
                {entry.baselinePolicy !== undefined && <Differences entry={entry} />}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Differences({ entry: { differences } }: { entry: Contrast }) {
  const lines = differences.map(({ key, from = "none", to = "none" }) => (
    <div key={key}>
      <code>{key}</code> {from} → <b>{to}</b>
    </div>
  ));
  if (lines.length > LISTED_DIFFERENCES) {
    return (
      <details>
        <summary>{lines.length} settings</summary>
        {lines}
      </details>
    );
  }
  return lines.length === 0 ? <span className={styles.aside}>None</span> : lines;
}
