/** Three significant digits or so, as `weft study` prints them. */
export function rounded(value: number | null | undefined): string {
  if (value === null || value === undefined) {
    return "missing";
  }
  const size = Math.abs(value);
  const decimals = Number.isInteger(value) ? 0 : size < 1 ? 3 : size < 10 ? 2 : 1;
  return value.toFixed(decimals).replace("-", "−");
}

/** With a sign and a percent sign if the paper's figure has them. */
export function likePaper(paper: string, value: number | undefined): string {
  if (value === undefined) {
    return rounded(value);
  }
  const sign = /^(about )?[+-]/.test(paper) && value > 0 ? "+" : "";
  return sign + rounded(value) + (paper.includes("%") ? "%" : "");
}

const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

/** In the K, M and G of a spec. */
export function compact(value: number): string {
  return COMPACT.format(value).replace("B", "G");
}

export function percent(fraction: number): string {
  return fraction > 0 && fraction < 0.001 ? "< 0.1%" : `${(100 * fraction).toFixed(1)}%`;
}
