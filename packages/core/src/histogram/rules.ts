import { lerp } from '../transition/transition';
import { lastAtMost } from './search';
import { extentOf, toValue } from './values';

/** numpy's names for its rules. */
export const BIN_RULES = ['auto', 'fd', 'doane', 'scott', 'stone', 'rice', 'sturges', 'sqrt'] as const;

/** One of numpy's rules for the number of bins. */
export type BinRule = (typeof BIN_RULES)[number];

/** One far outlier can make a rule ask for billions of bins. */
const MOST_BINS_BY_RULE = 10_000;

function valuesWithin(values: ArrayLike<unknown>, low: number, high: number): Float64Array {
  const kept = new Float64Array(values.length);
  let length = 0;
  for (let i = 0; i < values.length; i++) {
    const value = toValue(values[i]);
    if (value >= low && value <= high) kept[length++] = value;
  }
  return kept.subarray(0, length);
}

function quantile(sorted: Float64Array, share: number): number {
  const place = (sorted.length - 1) * share;
  return lerp(sorted[Math.floor(place)], sorted[Math.ceil(place)], place % 1);
}

/** The number of bins with the least leave-one-out estimate of the squared error. */
function stoneCount(sorted: Float64Array, low: number, high: number, range: number): number {
  const n = sorted.length;
  let [best, least] = [1, Infinity];
  for (let count = 1; count <= Math.max(100, Math.sqrt(n)); count++) {
    let [squares, below] = [0, 0];
    for (let i = 1; i <= count; i++) {
      const edge = low + i * ((high - low) / count);
      // A value on an edge belongs to the next bin.
      const upTo = i < count ? lastAtMost(sorted, edge - (Math.abs(edge) * 2 ** -53 * 1.01 || 1e-300)) + 1 : n;
      squares += ((upTo - below) / n) ** 2;
      below = upTo;
    }
    const risk = (2 - (n + 1) * squares) / (range / count);
    if (risk < least) [best, least] = [count, risk];
  }
  return best;
}

/** How many bins a rule cuts `low` to `high` into, as in numpy 2.4. */
export function ruleCount(rule: BinRule, values: ArrayLike<unknown>, low: number, high: number): number {
  const sample = valuesWithin(values, low, high);
  const n = sample.length;
  const [least, most] = extentOf(sample);
  const range = most - least;
  if (!(n && range)) return 1;
  const moment = (power: number, centre: number = moment(1, 0)): number => {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += (sample[i] - centre) ** power;
    return sum / n;
  };
  const widths: Record<BinRule, () => number> = {
    sqrt: () => range / Math.sqrt(n),
    sturges: () => range / (Math.log2(n) + 1),
    rice: () => range / (2 * n ** (1 / 3)),
    scott: () => ((24 * Math.sqrt(Math.PI)) / n) ** (1 / 3) * Math.sqrt(moment(2)),
    fd() {
      const [first, third] = [quantile(sample.sort(), 0.25), quantile(sample, 0.75)];
      // Quartiles that differ only by rounding, as 0.3 and 0.1 + 0.2 do, are equal.
      return third - first > Math.abs(third) * 1e-15 ? 2 * (third - first) * n ** (-1 / 3) : 0;
    },
    auto: () => Math.min(Math.max(widths.fd(), widths.sqrt() / 2), widths.sturges()),
    stone: () => range / stoneCount(sample.sort(), low, high, range),
    doane() {
      const skew = Math.abs(moment(3)) / moment(2) ** 1.5;
      const noise = Math.sqrt((6 * (n - 2)) / ((n + 1) * (n + 3)));
      return n > 2 ? range / (1 + Math.log2(n) + Math.log2(1 + skew / noise)) : 0;
    },
  };
  const width = widths[rule]();
  return (width > 0 && Math.min(Math.ceil((high - low) / width), MOST_BINS_BY_RULE)) || 1;
}
