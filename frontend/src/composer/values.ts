/** A part of a spec as the server sees it: every scalar is text, so 010 and `no` stay as written. */
export type Value = string | null | Value[] | Mapping;
export interface Mapping {
  [key: string]: Value;
}

export function isMapping(value: Value | undefined): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asMapping(value: Value | undefined): Mapping {
  return isMapping(value) ? value : {};
}

export function asText(value: Value | undefined): string {
  return typeof value === "string" ? value : "";
}

/** A lone value counts as a list of one. */
export function asList(value: Value | undefined): Value[] {
  if (value === undefined || value === null) {
    return [];
  }
  return Array.isArray(value) ? value : [value];
}

/** Keys and names match in any letter case. */
export function sameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

export function field(mapping: Value | undefined, key: string): Value | undefined {
  return Object.entries(asMapping(mapping)).find(([name]) => sameName(name, key))?.[1];
}

/** Keeps the key's place and spelling. `undefined` takes the key out. */
export function withField(
  mapping: Value | undefined,
  key: string,
  value: Value | undefined,
): Mapping {
  const entries = Object.entries(asMapping(mapping));
  const index = entries.findIndex(([name]) => sameName(name, key));
  const entry: [string, Value][] = value === undefined ? [] : [[entries[index]?.[0] ?? key, value]];
  return Object.fromEntries(entries.toSpliced(index < 0 ? entries.length : index, 1, ...entry));
}

/** `undefined` takes the item out. */
export function withItem<T>(list: T[], index: number, item: T | undefined): T[] {
  return item === undefined ? list.toSpliced(index, 1) : list.with(index, item);
}

/** Nothing in place of what is empty, so that the spec says only what differs from the default. */
export function unlessEmpty<T extends string | Value[] | Mapping>(value: T): T | undefined {
  return Object.keys(value).length === 0 ? undefined : value;
}

function isRange(value: Mapping): boolean {
  return ["from", "to", "step", "factor"].some((key) => field(value, key) !== undefined);
}

/** Reads `rob: {entries: 1}` as `rob.entries: 1`, as the server does. */
export function flattened(settings: Value | undefined, prefix = ""): Mapping {
  return Object.fromEntries(
    Object.entries(asMapping(settings)).flatMap(([key, value]) =>
      isMapping(value) && Object.keys(value).length > 0 && !isRange(value)
        ? Object.entries(flattened(value, `${prefix}${key}.`))
        : [[prefix + key, value] as const],
    ),
  );
}
