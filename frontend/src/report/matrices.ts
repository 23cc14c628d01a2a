import type { Row } from "../api/types";
import type { Design } from "../charts/pareto";
import type { Column, Datum, Matrix } from "../charts/plot";
import type { Point } from "../charts/points";
import { figure } from "../shell/format";
import type { Cost } from "./costs";
import { type Gauge, leftOutNote, pool, rowReader, tableLink } from "./readings";
import { chosenMixes, pointName, type Selection, type Sweep } from "./selection";
import { mean } from "./statistics";

export type EnergyPart = keyof Row["energy"][string];

function byPolicy({ policies, lookOf }: Selection, dataOf: (policy: string) => Datum[]) {
  const series = policies.map((name) => ({ name, look: lookOf(name), data: dataOf(name) }));
  return { seriesName: "Policy", series };
}

/** Names the settings that a chart holds still, since it may be seen without the page. */
function heldNote({ point }: Selection, ...varied: string[]): string[] {
  const held = Object.entries(point).filter(([setting]) => !varied.includes(setting));
  return held.length > 0 ? [`At ${pointName(Object.fromEntries(held))}.`] : [];
}

function scopeNote(selection: Selection): string[] {
  const [first, second] = chosenMixes(selection);
  if (second === undefined) {
    return [`Mix ${first ?? ""}.`];
  }
  return selection.mixClass === undefined ? [] : [`Class ${selection.mixClass}.`];
}

export function byMix(selection: Selection, { quantity, reader, shown }: Gauge): Matrix {
  const { mixes } = selection;
  return {
    quantity,
    groupName: "Mix",
    groups: mixes,
    ...byPolicy(selection, (policy) => mixes.map(reader(policy)).map(shown)),
    notes: heldNote(selection),
  };
}

export function byClass(selection: Selection, { quantity, reader, shown }: Gauge): Matrix {
  const { mixes, policies, classOf } = selection;
  const classes = selection.classes.filter((name) => mixes.some((mix) => classOf(mix) === name));
  const isOneClass = classes.length === 1 && mixes.every((mix) => classOf(mix) !== undefined);
  const groups = [...classes, ...(isOneClass ? [] : [undefined])].map((mixClass) => {
    const members = mixes.filter((mix) => mixClass === undefined || classOf(mix) === mixClass);
    const { read, kept } = pool(
      members,
      policies.map((policy) => reader(policy)),
    );
    const size = kept.length < members.length ? `${kept.length} of ${members.length}` : kept.length;
    return {
      name: `${mixClass ?? "All"} (${size})`,
      leftOut: members.filter((mix) => !kept.includes(mix)),
      read: (policy: string) =>
        shown(read(reader(policy), tableLink(selection, { mixClass: mixClass ?? "" }))),
    };
  });
  return {
    quantity,
    groupName: "Class (mixes)",
    groups: groups.map(({ name }) => name),
    ...byPolicy(selection, (policy) => groups.map(({ read }) => read(policy))),
    notes: [
      "Geometric means, with the number of mixes in brackets.",
      ...leftOutNote([...new Set(groups.flatMap(({ leftOut }) => leftOut))]),
      ...heldNote(selection),
    ],
  };
}

/** The means of some policies at some sweep points, all over the same mixes. */
function overPoints(selection: Selection, gauge: Gauge, policies: string[], points: Sweep[]) {
  const readers = policies.flatMap((policy) => points.map((point) => gauge.reader(policy, point)));
  const { read, notes } = pool(chosenMixes(selection), readers);
  return {
    read: (policy: string, point: Sweep) =>
      gauge.shown(read(gauge.reader(policy, point), tableLink(selection, { point }))),
    notes: [...scopeNote(selection), ...notes],
  };
}

export function bySetting(selection: Selection, gauge: Gauge, setting: string): Matrix {
  const values = selection.settings.get(setting) ?? [];
  const points = values.map((value) => ({ ...selection.point, [setting]: value }));
  const { read, notes } = overPoints(selection, gauge, selection.policies, points);
  return {
    quantity: gauge.quantity,
    groupName: setting,
    groups: values,
    ...byPolicy(selection, (policy) => points.map((point) => read(policy, point))),
    notes: [...notes, ...heldNote(selection, setting)],
  };
}

export function byTwoSettings(
  selection: Selection,
  gauge: Gauge,
  policy: string,
  [across, down]: [string, string],
): Matrix<Column> {
  const groups = selection.settings.get(down) ?? [];
  const columns = (selection.settings.get(across) ?? []).map((name) => ({
    name,
    points: groups.map((value) => ({ ...selection.point, [across]: name, [down]: value })),
  }));
  const everywhere = columns.flatMap(({ points }) => points);
  const { read, notes } = overPoints(selection, gauge, [policy], everywhere);
  return {
    quantity: gauge.quantity,
    groupName: down,
    seriesName: across,
    groups,
    series: columns.map(({ name, points }) => ({
      name,
      data: points.map((at) => read(policy, at)),
    })),
    notes: [`Policy ${policy}.`, ...notes, ...heldNote(selection, across, down)],
  };
}

export function tradeOff(selection: Selection, across: Gauge, up: Gauge) {
  const { policies, lookOf } = selection;
  const readers = policies.flatMap((policy) => [across.reader(policy), up.reader(policy)]);
  const { read, notes } = pool(chosenMixes(selection), readers);
  const points = policies.map((name): Point => {
    const along = (gauge: Gauge) => gauge.shown(read(gauge.reader(name), tableLink(selection)));
    return { name, look: lookOf(name), x: along(across), y: along(up) };
  });
  return { points, notes: [...scopeNote(selection), ...notes, ...heldNote(selection)] };
}

/** Every policy at every sweep point, all over the same mixes. */
export function designsOf(selection: Selection, cost: Cost, gain: Gauge) {
  const { report, policies, lookOf } = selection;
  const points = new Map(report.rows.map(({ sweep }) => [pointName(sweep), sweep]));
  const candidates = policies.flatMap((name) =>
    [...points].map(([settings, point]) => ({
      name,
      settings,
      link: tableLink(selection, { point }),
      across: rowReader(selection, cost.of, name, point),
      up: gain.reader(name, point),
    })),
  );
  const readers = candidates.flatMap(({ across, up }) => [across, up]);
  const { read, notes } = pool(chosenMixes(selection), readers);
  const designs = candidates.map(({ name, settings, link, across, up }): Design => {
    return {
      name,
      settings,
      look: lookOf(name),
      x: read(across, link),
      y: gain.shown(read(up, link)),
    };
  });
  return { designs, notes: [...scopeNote(selection), ...notes] };
}

/** One group for each thread of the mix. */
export function slowdowns(selection: Selection, mix: string): Matrix {
  const rows = selection.policies.flatMap((policy) => selection.rowAt(mix, policy) ?? []);
  const threads = rows.find((row) => row.threads.length > 0)?.threads ?? [];
  const slowdown = (index: number) => (row: Row) => {
    const thread = row.threads[index];
    return thread && thread.ipc > 0 ? thread.aloneIpc / thread.ipc : undefined;
  };
  return {
    quantity: { name: "Slowdown", unit: "IPC alone ÷ IPC in the mix", format: figure },
    groupName: "Thread",
    groups: threads.map(({ workload }, index) => `${index}: ${workload}`),
    ...byPolicy(selection, (policy) =>
      threads.map((_, index) => rowReader(selection, slowdown(index), policy)(mix)),
    ),
    notes: [`Mix ${mix}.`, ...heldNote(selection)],
  };
}

/** The costliest structure comes first. Means are arithmetic, so that the structures add up. */
export function byStructure(selection: Selection, parts: EnergyPart[]): Matrix {
  const { policies, rowAt } = selection;
  const mixes = chosenMixes(selection);
  const rows = mixes.flatMap((mix) => policies.flatMap((policy) => rowAt(mix, policy) ?? []));
  // A machine that lacks a structure spends nothing on it; a row with no energy at all is unknown.
  const spent = (structure: string) => (row: Row) =>
    Object.keys(row.energy).length === 0
      ? undefined
      : parts.reduce((sum, part) => sum + (row.energy[structure]?.[part] ?? 0), 0);
  const structures = [...new Set(rows.flatMap((row) => Object.keys(row.energy)))];
  const known = policies.map((policy) => rowReader(selection, spent(""), policy));
  const { read, notes } = pool(mixes, known, mean);
  const link = tableLink(selection);
  const groups = structures
    .map((name) => {
      const data = policies.map((policy) => read(rowReader(selection, spent(name), policy), link));
      return { name, data, most: Math.max(...data.map(({ value }) => value ?? 0)) };
    })
    .sort((a, b) => b.most - a.most);
  return {
    quantity: {
      name: parts.length === 1 ? `Energy, ${parts.join()}` : "Energy",
      unit: "pJ per instruction",
      format: (value) => value.toFixed(value < 10 ? 2 : 1),
    },
    groupName: "Structure",
    groups: groups.map(({ name }) => name),
    ...byPolicy(selection, (policy) =>
      groups.flatMap(({ data }) => data[policies.indexOf(policy)] ?? []),
    ),
    notes: [...scopeNote(selection), ...notes, ...heldNote(selection)],
  };
}
