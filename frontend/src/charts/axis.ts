const TICKS = 6;

/** A scale with round ticks that holds zero and all the values. */
export function roundScale(values: number[]) {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  if (least === most) {
    return { min: 0, max: 1, interval: 0.2 };
  }
  const rough = (most - least) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const interval = power * ([1, 2, 5].find((step) => step * power >= rough) ?? 10);
  const tick = (steps: number) => Number((steps * interval).toPrecision(12));
  return {
    min: tick(Math.floor(least / interval)),
    max: tick(Math.ceil(most / interval)),
    interval,
  };
}

export function axisName(name: string, nameGap: number) {
  return { name, nameGap, nameLocation: "middle" } as const;
}
