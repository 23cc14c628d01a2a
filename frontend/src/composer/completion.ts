import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { isPair, isScalar, isSeq, visit } from "yaml";
import type { Catalogue } from "../api/catalogue";
import type { SettingView } from "../api/types";
import { parse, readSpec } from "./document";
import { policiesOf } from "./policies";
import { asMapping, asText, field, type Mapping, sameName } from "./values";
import {
  ALONE,
  bundledMixes,
  choicesOf,
  defaultOf,
  KEYS,
  parametersOf,
  SAMPLING,
  settingsOf,
  STOP,
} from "./vocabulary";

const MARK = "WEFTCURSOR";
const WORD = /[\w./-]*$/;

/** Where the cursor is: the keys above it in lower case, with `-` for an item of a list. */
interface Place {
  path: string;
  isKey: boolean;
  spec: Mapping;
}

/** Parses the text with a marker for the word being typed, which also works while it is broken. */
function placeOf(before: string, after: string): Place | undefined {
  const startsKey = /(^|\n) *$/.test(before) && /^ *(\n|$)/.test(after);
  const text = before + MARK + (startsKey ? ":" : "") + after;
  let place: Place | undefined;
  visit(parse(text), {
    Scalar(role, node, ancestors) {
      if (String(node.value).includes(MARK)) {
        const isKey = role === "key";
        const steps = (isKey ? ancestors.slice(0, -1) : ancestors).flatMap((above) => {
          if (isPair(above) && isScalar(above.key)) {
            return [String(above.key.value).toLowerCase()];
          }
          return isSeq(above) ? ["-"] : [];
        });
        place = { path: steps.join(" "), isKey, spec: readSpec(text) ?? {} };
      }
    },
  });
  return place;
}

function described(words: Record<string, string>): Completion[] {
  return Object.entries(words).map(([label, info]) => ({ label, info }));
}

function settings(views: SettingView[]): Completion[] {
  return views.map((it) => ({
    label: it.key,
    detail: defaultOf(it),
    info: `${it.summary} Takes ${it.range}.`,
  }));
}

function named(entries: { id: string; summary: string }[]): Completion[] {
  return entries.map(({ id, summary }) => ({ label: id, info: summary }));
}

type Rule = [path: RegExp, options: (...parts: string[]) => Completion[]];

function keyRules(catalogue: Catalogue, spec: Mapping): Rule[] {
  const machine = settingsOf(catalogue, field(spec, "machine"));
  return [
    [/^$/, () => described(KEYS.spec)],
    [/^(policies - )?machine$/, () => described(KEYS.machine)],
    [/^(policies - )?machine set$/, () => settings(machine)],
    [
      /^(sweep|optimize ranges|policies - set)$/,
      () => settings([...machine, ...parametersOf(catalogue.mechanisms)]),
    ],
    [/^optimize$/, () => described(KEYS.optimize)],
    [/^(sweep|optimize ranges) \S+( -)?$/, () => described(KEYS.range)],
    [/^mixes -$/, () => described(KEYS.mix)],
    [/^policies -$/, () => described(KEYS.policy)],
    [/^policies - use( -)?$/, () => named(catalogue.mechanisms)],
    [
      /^policies - use(?: -)? (\S+)$/,
      (id) => settings(catalogue.mechanisms.find((it) => it.id === id)?.parameters ?? []),
    ],
    [/^workloads \S+$/, () => described(KEYS.workload)],
    [
      /^sampling$/,
      () =>
        SAMPLING.map(({ key, fallback, summary }) => ({
          label: key,
          detail: fallback,
          info: summary,
        })),
    ],
  ];
}

function valueRules(catalogue: Catalogue, spec: Mapping): Rule[] {
  const all = [
    ...settingsOf(catalogue, field(spec, "machine")),
    ...parametersOf(catalogue.mechanisms),
  ];
  const choices = (...key: string[]) =>
    choicesOf(all.find((it) => sameName(it.key, key.join(".")))).map((label) => ({ label }));
  const declared = Object.keys(asMapping(field(spec, "workloads")))
    .filter((name) => !catalogue.workloads.some(({ id }) => id === name))
    .map((label) => ({ label }));
  const policies = policiesOf(spec).map((policy) => asText(field(policy, "name") ?? policy));
  return [
    [/^(policies - )?machine( preset)?$/, () => named(catalogue.machines)],
    [
      /^mixes( -)?$/,
      () => bundledMixes(catalogue).map(({ name, summary }) => ({ label: name, detail: summary })),
    ],
    [/^mixes -( threads)? -$/, () => [...declared, ...named(catalogue.workloads)]],
    [/^workloads \S+ program$/, () => named(catalogue.workloads)],
    [/^policies -( use( -)?)?$/, () => named(catalogue.mechanisms)],
    [/^policies - use(?: -)? (\S+) (\S+)$/, choices],
    [/(?:^sweep|^optimize ranges| set) (\S+)(?: -)?$/, choices],
    [/^baseline$/, () => policies.filter(Boolean).map((label) => ({ label }))],
    [/^sampling$/, () => described({ none: "Runs whole programs." })],
    [/^stop$/, () => described(STOP)],
    [/^alone$/, () => described(ALONE)],
  ];
}

/** What could stand in place of the word that the cursor is in. */
export function suggestions(catalogue: Catalogue, before: string, after: string): Completion[] {
  const rest = after.replace(/^[\w./-]*/, "");
  const place = placeOf(before.replace(WORD, ""), rest);
  if (place === undefined) {
    return [];
  }
  const rules = (place.isKey ? keyRules : valueRules)(catalogue, place.spec);
  const [path, options] = rules.find(([pattern]) => pattern.test(place.path)) ?? [];
  const found = options?.(...(path?.exec(place.path)?.slice(1) ?? [])) ?? [];
  return place.isKey && !rest.startsWith(":")
    ? found.map((option) => ({ ...option, apply: `${option.label}: ` }))
    : found;
}

export function completeFrom(catalogue: Catalogue) {
  return (context: CompletionContext): CompletionResult | null => {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(WORD);
    if (word === null || (word.text.replace(/^-/, "") === "" && !explicit)) {
      return null;
    }
    const options = suggestions(catalogue, state.sliceDoc(0, pos), state.sliceDoc(pos));
    return { from: word.from, options, validFor: /^[\w./-]*$/ };
  };
}
