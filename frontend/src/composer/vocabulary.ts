import type { Catalogue } from "../api/catalogue";
import type { SettingView } from "../api/types";
import { asText, field, isMapping, sameName, type Value } from "./values";

/** The spec's own keys (docs/spec.md). All that can be named under them is in the catalogue. */
export const KEYS = {
  spec: {
    name: "Shown in lists and on the report.",
    machine: "A preset, or {preset, set}.",
    workloads: "Your own workloads, by name.",
    mixes: "The workloads that share the core, one to eight in each mix.",
    policies: "What to compare: mechanisms, joined by +.",
    baseline: "The policy that the others are measured against.",
    sweep: "Settings to vary, each with a list of values or a range.",
    optimize: "Searches ranges for the best design, in place of a sweep.",
    sampling: "How regions are chosen, or none to run whole programs.",
    stop: "Whether a job ends with the first thread's region, or with all of them.",
    alone: "Whether each changed machine has its own alone runs.",
    maxInstructions: "A program that runs longer fails its profile.",
    technology: "Energy and area coefficients.",
  },
  machine: { preset: "The machine to start from.", set: "Settings to change." },
  mix: {
    name: "Its name in the report.",
    class: "The summary is grouped by class.",
    threads: "A workload for each hardware thread.",
  },
  policy: {
    name: "Its name in the report.",
    use: "Mechanisms joined by +, or each with its parameters.",
    set: "Settings for this policy only.",
    machine: "A machine to use instead of the spec's.",
  },
  workload: {
    program: "A bundled program, or sha256:HASH.",
    args: "The arguments after argv[0].",
    files: "The guest's files, each as sha256:HASH.",
    stdin: "A file to read as standard input.",
    env: "Environment variables.",
    memory: "The most memory that it may write to.",
    simpoints: "Regions from SimPoint's files.",
  },
  optimize: {
    ranges: "Settings to vary, as in a sweep.",
    objective: "A metric or area, or a list of them for a Pareto front.",
    constraints: "Bounds such as fairness >= 0.7 or area <= baseline.",
    budget: "The most jobs, stored ones included.",
    seed: "For the draw of candidates and the order of mixes.",
  },
  range: {
    from: "The first value.",
    to: "The last value, or a bound on it.",
    step: "What to add.",
    factor: "What to multiply by.",
  },
};

export const SAMPLING = [
  { key: "interval", label: "Interval", fallback: "5M", summary: "Instructions in a region" },
  { key: "warmup", label: "Warm-up", fallback: "5M", summary: "Instructions before it" },
  { key: "settle", label: "Settle", fallback: "4M", summary: "Cycles for a policy to adapt" },
  { key: "maxRegions", label: "Regions", fallback: "6", summary: "The most for a workload" },
  { key: "tuples", label: "Tuples", fallback: "8", summary: "The most for a mix" },
  { key: "seed", label: "Seed", fallback: "1", summary: "For every random choice" },
];

/** The first of each is the default. */
export const STOP = {
  first: "When the first thread finishes",
  all: "When every thread has finished",
};
export const ALONE = {
  shared: "Once, on the spec's machine",
  "per-machine": "On each changed machine",
};

export function presetName(machine: Value | undefined): string {
  return asText(isMapping(machine) ? field(machine, "preset") : machine);
}

/** The settings of a spec's `machine`, with its preset's values. The default preset comes first. */
export function settingsOf({ machines }: Catalogue, machine: Value | undefined): SettingView[] {
  return (
    (machines.find(({ id }) => sameName(id, presetName(machine))) ?? machines[0])?.settings ?? []
  );
}

/** Mechanisms' parameters under their full keys, such as `arpa.epoch`. */
export function parametersOf(mechanisms: Catalogue["mechanisms"]): SettingView[] {
  return mechanisms.flatMap(({ id, parameters }) =>
    parameters.map((it) => ({ ...it, key: `${id}.${it.key}` })),
  );
}

export function choicesOf(setting: SettingView | undefined): string[] {
  return setting?.type === "flag" ? ["true", "false"] : (setting?.choices ?? []);
}

/** The default as a spec would write it, or "" if there is none. */
export function defaultOf(setting: SettingView | undefined): string {
  const value = setting?.default as string | number | boolean | undefined;
  if (setting?.type === "bytes" && typeof value === "number" && value > 0 && value % 1024 === 0) {
    return value % 2 ** 20 === 0 ? `${value / 2 ** 20}MiB` : `${value / 1024}KiB`;
  }
  return String(value ?? "");
}

/** The bundled groups of mixes and then the mixes, each with a few words on what it holds. */
export function bundledMixes({ mixes }: Catalogue): { name: string; summary: string }[] {
  const groups = [...new Set(mixes.flatMap((mix) => mix.groups))].sort();
  return [
    ...groups.map((name) => ({
      name,
      summary: `${mixes.filter((mix) => mix.groups.includes(name)).length} mixes`,
    })),
    ...mixes.map(({ id, threads }) => ({ name: id, summary: threads.join(", ") })),
  ];
}
