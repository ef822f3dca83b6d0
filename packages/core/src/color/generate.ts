import { refuse } from '../input/errors';
import type { ClassColors, ClassMarks } from '../paint/scheme';
import { anneal, proposer, spread, stepsFor, swapped, type NewColorOptions } from './anneal';
import { closeness, contactOf, type Contact, type ContactRule } from './contact';
import { triangulated } from './delaunay';
import { fold } from './fold';
import { checkedWeights, settingOf } from './options';
import { hexOf, type Swatch } from './swatch';

/** The options of `generatePalette`. */
export interface GeneratePaletteOptions extends NewColorOptions {
  /** How much three aims count: classes that touch differ, colours have different names, no two are close. All 1 by default. */
  weights?: readonly [contact: number, names: number, closest: number];
}

/** What `generatePalette` returns. */
export interface GeneratedPalette extends ClassColors {
  /** The least CIEDE2000 between two of the colours, or one and the background. Below 10 they are easily confused. */
  leastDifference: number;
}

const REACH = 25 * Math.SQRT2;

export const SHORT_EDGES: ContactRule = { link: triangulated, weigh: (gap) => (gap < REACH ? closeness(gap) : 0) };

export function generate(whole: Contact, options: GeneratePaletteOptions): GeneratedPalette {
  const { locked = [] } = options;
  const weights = checkedWeights(options.weights, 3);
  const setting = settingOf(options);
  const { background, difference, random } = setting;
  const propose = proposer(options, setting);
  const { teamOf, contact, fixed, free } = fold(whole, locked, background);

  const start = [...fixed] as Swatch[];
  for (const a of free) {
    start[a] =
      propose(undefined, [background, ...start.filter(Boolean)]) ??
      refuse('lightness and chroma', 'wide enough to hold a colour', [options.lightness, options.chroma]);
  }
  const distinctness = (swatches: readonly Swatch[]): number => {
    let sum = 0;
    contact.links.forEach((own, a) =>
      own.forEach((weight, b) => (sum += weight * difference(swatches[a], swatches[b]))),
    );
    return sum;
  };
  const first = distinctness(start) || Infinity;
  const withBackground = (swatches: readonly Swatch[], least: number): number =>
    Math.min(swatches.length > 1 ? least : Infinity, ...swatches.map((swatch) => difference(swatch, background)));
  const score = (swatches: readonly Swatch[]): number => {
    const { names, least } = spread(swatches, difference);
    return (
      (weights[0] * distinctness(swatches)) / first +
      2 * weights[1] * names +
      0.1 * weights[2] * withBackground(swatches, least)
    );
  };
  const anyFree = (): number => free[Math.floor(random() * free.length)];
  const move = (swatches: Swatch[]): Swatch[] | undefined => {
    const a = anyFree();
    if (free.length > 1 && random() < 0.5) return swapped(swatches, a, anyFree());
    const next = propose(
      swatches[a],
      swatches.filter((_, b) => b !== a),
    );
    return next && swatches.map((swatch, b) => (b === a ? next : swatch));
  };

  const best = anneal(start, stepsFor(free.length), move, score, random);
  return {
    colors: teamOf.map((team, a) => locked[a] ?? hexOf(best[team])),
    leastDifference: withBackground(best, spread(best, difference).least),
  };
}

/**
 * Makes a palette for the data, in which the classes that touch most differ most and no two colours are close. Past
 * 20 classes, those that touch least share a colour. After Lu et al., "Palettailor", 2021.
 */
export function generatePalette(marks: ClassMarks, options: GeneratePaletteOptions = {}): GeneratedPalette {
  return generate(contactOf(marks, SHORT_EDGES, options.count), options);
}
