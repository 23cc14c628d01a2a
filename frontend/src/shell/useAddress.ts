import { useSearchParams } from "react-router";

/** The view's state in the query string. An empty value takes its key out. */
export function useAddress() {
  const [search, setSearch] = useSearchParams();
  const change = (changes: Record<string, string | string[] | number | null>) => {
    // The router's copy lags behind the address, so two quick changes would lose the first.
    const next = new URLSearchParams(/\?.*/.exec(location.hash)?.[0]);
    for (const [key, values] of Object.entries(changes)) {
      next.delete(key);
      for (const value of [values ?? ""].flat().map(String).filter(Boolean)) {
        next.append(key, value);
      }
    }
    setSearch(next, { replace: true, preventScrollReset: true });
  };
  const page = Math.max(1, Number.parseInt(search.get("page") ?? "") || 1);
  return { search, page, change };
}
