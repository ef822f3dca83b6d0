/** The step of 1, 2 or 5 times a power of ten that cuts `span` into about `count` parts. */
export function roundStep(span: number, count: number): number {
  const rough = span / Math.max(count, 1);
  const exponent = Math.floor(Math.log10(rough));
  const mantissa = rough / 10 ** exponent;
  return Number(`${mantissa > 7.07 ? 10 : mantissa > 3.16 ? 5 : mantissa > 1.41 ? 2 : 1}e${exponent}`);
}

/** `index` times `step`, as the short decimal that a person would write: 0.3, not 0.30000000000000004. */
export function multiple(index: number, step: number): number {
  const product = index * step;
  return (Number.isInteger(product) ? product : Number(product.toPrecision(15))) || 0;
}

/** About `count` round values from `low` to `high`, no closer than `leastStep`. */
export function ticks(low: number, high: number, count: number, leastStep = 0): number[] {
  const step = Math.max(roundStep(high - low, count), leastStep);
  if (!(step > 0 && step < Infinity)) return [];
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return [...new Set(Array.from({ length }, (_, i) => multiple(first + i, step)))];
}

/** The least round number that is at least `value`, with about `count` steps from zero to it. */
export function roundUp(value: number, count = 8): number {
  if (!(value > 0)) return 0;
  const step = roundStep(value, count);
  return multiple(Math.ceil(value / step - 1e-9), step);
}
