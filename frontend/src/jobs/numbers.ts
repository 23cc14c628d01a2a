export function whole(value: number): string {
  return Math.round(value).toLocaleString("en");
}

/** Only zero reads as zero. */
export function rate(value: number): string {
  if (value === 0 || value >= 1000) {
    return whole(value);
  }
  return value < 0.0005 ? "<0.001" : value.toFixed(value < 10 ? 3 : 1);
}

/** Only none reads as 0%, and only all as 100%. */
export function percent(fraction: number): string {
  const text = (100 * fraction).toFixed(1);
  if (text === "0.0") {
    return fraction === 0 ? "0%" : "<0.1%";
  }
  return text === "100.0" && fraction < 1 - 1e-9 ? ">99.9%" : `${text}%`;
}

/** A value against another: a percentage, or a factor once that is easier to read. */
export function relative(value: number | undefined, other: number | undefined): string {
  if (value === undefined || other === undefined || other === 0) {
    return "–";
  }
  const ratio = value / other;
  if (ratio >= 10) {
    return `×${whole(ratio)}`;
  }
  const size = Math.abs(100 * (ratio - 1)).toFixed(1);
  return size === "0.0" ? "0.0%" : `${ratio < 1 ? "−" : "+"}${size}%`;
}

export function seconds(value: number): string {
  return value < 600 ? `${value.toFixed(value < 10 ? 2 : 0)} s` : `${whole(value / 60)} min`;
}
