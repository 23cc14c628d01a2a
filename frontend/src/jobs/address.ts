import { useSearchParams } from "react-router";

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

/** The query string, and a way to change some of its keys. Null removes one. */
export function useAddress() {
  const [query, setQuery] = useSearchParams();
  function change(changes: Record<string, string | number | null>) {
    const next = new URLSearchParams(query);
    for (const [key, value] of Object.entries(changes)) {
      if (value === null) {
        next.delete(key);
      } else {
        next.set(key, String(value));
      }
    }
    setQuery(next, { replace: true, preventScrollReset: true });
  }
  return [query, change] as const;
}

/** One of a few values, kept in the query string. The first is the default. */
export function useChoice<T extends string>(key: string, values: readonly [T, ...T[]]) {
  const [query, change] = useAddress();
  const chosen = values.find((value) => value === query.get(key)) ?? values[0];
  function choose(value: string | null) {
    change({ [key]: value === values[0] ? null : value });
  }
  return [chosen, choose] as const;
}
