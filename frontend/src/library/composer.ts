import { stringify } from "yaml";

/** The composer, holding this spec. */
export function composer(spec: object): string {
  return `/new?spec=${encodeURIComponent(stringify(spec))}`;
}
