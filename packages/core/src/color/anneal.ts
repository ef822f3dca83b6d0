import { refuse } from '../input/errors';
import type { ColorOptions, Setting } from './options';
import { contrast, swatchOf, type Difference, type Swatch } from './swatch';

/** The options of the methods that make new colours. */
export interface NewColorOptions extends ColorOptions {
  /** Colours that must stay, by class. A gap leaves that class free. */
  locked?: readonly (string | null | undefined)[];
  /** The range of CIE lightness for new colours. `[35, 95]` by default. */
  lightness?: readonly [number, number];
  /** The most CIE chroma for new colours. 100 by default; about 60 gives calmer ones. */
  chroma?: number;
}

/** Colours nearer than this in CIEDE2000 are easily confused. */
const LEAST_DIFFERENCE = 10;
/** The least lightness between a new colour and the background, so that a small mark can be seen. */
const LEAST_CONTRAST = 20;
const HOTTEST = 1;
const COLDEST = 1e-3;

/** Maximises `score` by simulated annealing, and returns the best that it saw. `move` may give up on a turn. */
export function anneal<S>(
  start: S,
  steps: number,
  move: (state: S, heat: number) => S | undefined,
  score: (state: S) => number,
  random: () => number,
): S {
  let current = { state: start, score: score(start) };
  let best = current;
  for (let step = 0; step < steps; step++) {
    const heat = HOTTEST * (COLDEST / HOTTEST) ** (step / steps);
    const state = move(current.state, heat);
    if (!state) continue;
    const next = { state, score: score(state) };
    if (random() < Math.exp((next.score - current.score) / heat)) current = next;
    if (current.score > best.score) best = current;
  }
  return best.state;
}

/** The paper's schedule has 1,833 steps, which is too few for each of many classes to settle. */
export const stepsFor = (free: number): number => free && Math.max(1833, 200 * free);

/** Offers a colour near `from`, or with none any colour, that keeps clear of `others` if it soon can. */
export type Proposer = (
  from: Swatch | undefined,
  others: readonly Swatch[],
  fits?: (swatch: Swatch) => boolean,
) => Swatch | undefined;

export function proposer({ lightness = [35, 95], chroma = 100 }: NewColorOptions, setting: Setting): Proposer {
  const { background, difference, random } = setting;
  if (!(Array.isArray(lightness) && lightness[0] >= 0 && lightness[1] <= 100 && lightness[1] - lightness[0] >= 5)) {
    refuse('lightness', 'two numbers from 0 to 100, the second at least 5 more', lightness);
  }
  if (!(chroma >= 10)) refuse('chroma', 'a number, 10 or more', chroma);
  const [darkest, lightest] = lightness;
  const room = Math.max(background.lab.l - darkest, lightest - background.lab.l);
  const leastContrast = Math.min(LEAST_CONTRAST, room - 5);
  const isAllowed = (swatch: Swatch): boolean => {
    const { l, a, b } = swatch.lab;
    const hue = (Math.atan2(b, a) * 180) / Math.PI;
    const isMuddy = hue > 85 && hue < 114 && l < 75;
    return (
      l >= darkest &&
      l <= lightest &&
      Math.hypot(a, b) <= chroma &&
      !isMuddy &&
      contrast(swatch, background) >= leastContrast
    );
  };
  const channel = (value?: number): number => (value === undefined ? random() : value + ((random() - 0.5) * 100) / 255);
  return (from, others, fits) => {
    let found: Swatch | undefined;
    // A move that fails costs only its turn, but the start must succeed.
    for (let tries = from ? 20 : 50_000, repairs = from ? 4 : 100; tries > 0 && repairs > 0; tries--) {
      const swatch = swatchOf({ r: channel(from?.rgb.r), g: channel(from?.rgb.g), b: channel(from?.rgb.b) });
      if (!isAllowed(swatch) || fits?.(swatch) === false) continue;
      found = swatch;
      repairs = others.every((other) => difference(swatch, other) >= LEAST_DIFFERENCE) ? 0 : repairs - 1;
    }
    return found;
  };
}

/** The mean name difference over all pairs, and the least CIEDE2000. Both are 0 where there is no pair. */
export function spread(swatches: readonly Swatch[], difference: Difference): { names: number; least: number } {
  let [names, least, pairs] = [0, Infinity, 0];
  for (let a = 0; a < swatches.length; a++) {
    for (let b = 0; b < a; b++, pairs++) {
      const apart = difference(swatches[a], swatches[b]);
      // Stands in for a 1.7 MB table of colour names: colours far enough apart have different names.
      names += 1 - Math.exp(-((apart / 20) ** 2));
      least = Math.min(least, apart);
    }
  }
  return pairs ? { names: names / pairs, least } : { names: 0, least: 0 };
}

/** A copy of `list` with two places swapped. */
export function swapped<T>(list: readonly T[], a: number, b: number): T[] {
  return list.map((item, i) => (i === a ? list[b] : i === b ? list[a] : item));
}
