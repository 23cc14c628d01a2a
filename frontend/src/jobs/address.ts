import { useAddress } from "../shell/useAddress";

export function rowPath(experiment: string, row: number): string {
  return `/experiments/${experiment}/rows/${row}`;
}

/** A job can serve several rows, so its address says which one the reader came from. */
export function jobPath(experiment: string, job: string, row: number): string {
  return `/experiments/${experiment}/jobs/${job}?row=${row}`;
}

export function wholeNumber(text: string | null | undefined): number | undefined {
  return /^\d{1,15}$/.test(text ?? "") ? Number(text) : undefined;
}

/** One of a few values, kept in the query string. The first is the default. */
export function useChoice<T extends string>(key: string, values: readonly [T, ...T[]]) {
  const { search: query, change } = useAddress();
  const chosen = values.find((value) => value === query.get(key)) ?? values[0];
  function choose(value: string | null) {
    change({ [key]: value === values[0] ? null : value });
  }
  return [chosen, choose] as const;
}
