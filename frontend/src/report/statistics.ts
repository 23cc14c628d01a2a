const RESAMPLES = 2000;
const TAIL = RESAMPLES / 40;

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function geometricMean(values: number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** Park and Miller's generator, so that everyone sees the same interval. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return () => (state = (state * 48271) % modulus) / modulus;
}

/** The 95% percentile bootstrap interval of the geometric mean. One value has none. */
export function bootstrap(ratios: number[]): { low?: number; high?: number } {
  if (ratios.length < 2) {
    return {};
  }
  const logs = ratios.map(Math.log);
  const random = seededRandom();
  const draw = (sum: number) => sum + (logs[Math.floor(random() * logs.length)] ?? NaN);
  const resample = () => Math.exp(logs.reduce(draw, 0) / logs.length);
  const means = Float64Array.from({ length: RESAMPLES }, resample).sort();
  return { low: means[TAIL], high: means[RESAMPLES - 1 - TAIL] };
}
