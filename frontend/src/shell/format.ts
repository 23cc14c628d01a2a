/** Three decimals, or none for thousands of pJ; a dash for a figure that does not exist. */
export function figure(value: number | undefined): string {
  return value === undefined ? "–" : value.toFixed(value < 1000 ? 3 : 0);
}

/** A ratio as a signed percentage: 1.052 is +5.2%. */
export function change(ratio: number): string {
  return `${ratio < 1 ? "−" : "+"}${Math.abs(100 * (ratio - 1)).toFixed(1)}%`;
}

/** Rounds down, so that only the whole reads as 100%. */
export function portion(fraction: number): string {
  const percent = Math.floor(100 * fraction + 1e-9);
  return `${fraction < 1 ? Math.min(percent, 99) : percent}%`;
}

export function count(n: number, one: string, many = `${one}s`): string {
  return `${n.toLocaleString("en")} ${n === 1 ? one : many}`;
}

export function moment(instant: string): string {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function duration(from: string, to: string): string {
  return span((Date.parse(to) - Date.parse(from)) / 1000);
}

export function span(exactSeconds: number): string {
  const seconds = Math.round(exactSeconds);
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) {
    return `${seconds} s`;
  }
  return minutes < 60
    ? `${minutes} min ${seconds % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A forecast, without the seconds that it cannot know. */
export function roughly(seconds: number): string {
  if (seconds < 1) {
    return "under a second";
  }
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) {
    return `about ${Math.round(seconds)} s`;
  }
  return `about ${minutes < 60 ? `${minutes} min` : span(60 * minutes)}`;
}

export function bytes(size: number): string {
  const units = ["B", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(Math.floor(Math.log2(Math.max(1, size)) / 10), units.length - 1);
  return `${Number((size / 1024 ** power).toFixed(1))} ${units[power] ?? ""}`;
}
