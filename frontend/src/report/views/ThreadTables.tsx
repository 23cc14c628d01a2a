import { Badge, Group, Title } from "@mantine/core";
import type { Row, Spread, ThreadRow } from "../../api/types";
import { figure } from "../../shell/format";
import { Panel } from "../../shell/Page";
import { MixChoice } from "../choices";
import { marksOf } from "../marks";
import { explain } from "../metrics";
import { PolicyName } from "../PolicyName";
import styles from "../Report.module.css";
import { chosenMixes, type Selection } from "../selection";
import { CLAIMED_TIME, claimedTime, claimsAClock } from "../statedClock";
import { hasWindows, WINDOW_FIGURES, WINDOWED_IPC, windowFigure } from "../windows";

const CAPTION =
  "Each thread's IPC in the mix / its IPC alone over the same instructions. Beneath a figure is its range over the sampled tuples, which shows phases and is not an error bar. A policy's name leads to its jobs.";

export function ThreadTables({ selection }: { selection: Selection }) {
  const claimed = claimsAClock(selection.report);
  const windowed = hasWindows(selection.report);
  const caption = windowed ? `${CAPTION} ${WINDOWED_IPC}` : CAPTION;
  return (
    <Panel
      title="Threads"
      caption={claimed ? `${caption} The last column: ${CLAIMED_TIME.meaning}` : caption}
      actions={<MixChoice selection={selection} />}
    >
      {chosenMixes(selection).map((mix) => (
        <MixTable key={mix} mix={mix} claimed={claimed} windowed={windowed} selection={selection} />
      ))}
    </Panel>
  );
}

interface Shared {
  selection: Selection;
  /** Whether a paper states a clock for any row of the report. */
  claimed: boolean;
  /** Whether any row of the report ran with register windows. */
  windowed: boolean;
}

function MixTable({ mix, ...shared }: Shared & { mix: string }) {
  const { policies, rowAt, classOf, metric } = shared.selection;
  const rows = policies.flatMap((policy) => rowAt(mix, policy) ?? []);
  const threads = rows.find((row) => row.threads.length > 0)?.threads ?? [];
  return (
    <div className={styles.mix}>
      <Group gap="xs" py={6} px={8} bg="var(--mantine-color-default-hover)" bdrs="sm">
        <Title order={3}>{mix}</Title>
        {classOf(mix) && <Badge variant="default">{classOf(mix)}</Badge>}
      </Group>
      <table className={styles.table} aria-label={mix}>
        <thead>
          <tr>
            <th>Policy</th>
            <th title={explain(metric)}>{metric.label}</th>
            {threads.map(({ workload }, thread) => (
              <th key={thread}>{workload}</th>
            ))}
            {shared.windowed &&
              WINDOW_FIGURES.map(({ key, label, meaning }) => (
                <th key={key} title={meaning}>
                  {label}
                </th>
              ))}
            {shared.claimed && <th title={CLAIMED_TIME.meaning}>{CLAIMED_TIME.label}</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <PolicyRow key={row.policy} row={row} threads={threads} {...shared} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function PolicyRow(props: Shared & { row: Row; threads: ThreadRow[] }) {
  const { row, threads, claimed, windowed } = props;
  const { lookOf, linkTo, metric, report } = props.selection;
  return (
    <tr>
      <th scope="row">
        <PolicyName look={lookOf(row.policy)}>
          {/* The router's Link costs too much to make by the hundred. */}
          <a href={`#${linkTo(row)}`}>{row.policy}</a>
        </PolicyName>
        {row.policy === report.baseline && <span className={styles.aside}> (baseline)</span>}
        {marksOf(row).map((mark) => (
          <span key={mark} className={styles.mark}>
            {mark}
          </span>
        ))}
      </th>
      <td>
        <b>{figure(row.metrics[metric.key])}</b>
        <Range spread={row.spread?.[metric.key]} />
      </td>
      {threads.map((_, index) => (
        <ThreadCell key={index} thread={row.threads[index]} />
      ))}
      {windowed &&
        WINDOW_FIGURES.map(({ key }) => <td key={key}>{windowFigure(row.windows?.[key])}</td>)}
      {claimed && <ClaimCell row={row} />}
    </tr>
  );
}

function ClaimCell({ row }: { row: Row }) {
  return (
    <td>
      {figure(claimedTime(row))}
      <div className={styles.aside}>{`(clock × ${figure(row.statedClock)})`}</div>
    </td>
  );
}

function ThreadCell({ thread }: { thread: ThreadRow | undefined }) {
  return (
    <td>
      {figure(thread?.ipc)}
      {thread && <span className={styles.aside}>{` / ${figure(thread.aloneIpc)}`}</span>}
      <Range spread={thread?.ipcSpread} />
      {thread?.starved && <span className={styles.mark}>starved</span>}
    </td>
  );
}

function Range({ spread }: { spread: Spread | undefined }) {
  return (
    spread && <div className={styles.aside}>{`(${figure(spread.min)}–${figure(spread.max)})`}</div>
  );
}
