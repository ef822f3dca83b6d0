import { refuse } from '../input/errors';
import type { ClassColors, ClassMarks } from '../paint/scheme';
import { PALETTE, seriesColor } from '../paint/theme';
import { closeness, contactOf, mutual, type Contact, type ContactRule } from './contact';
import { nearest } from './neighbours';
import { checkedPalette, settingOf, type ColorOptions } from './options';
import { bestOrder, total, type Puzzle } from './permute';
import { contrast, readColor } from './swatch';

/** The options of `assignColors`. */
export interface AssignColorsOptions extends ColorOptions {
  /** The CSS colours to choose from, which repeat if there are too few. Left out, the charts' own. */
  palette?: readonly string[];
  /** How much the difference between classes counts, against their contrast with the background: 0..1, 0.4 by default. */
  separation?: number;
}

/** What `assignColors` returns. */
export interface AssignedColors extends ClassColors {
  /** The method's score for these colours. Higher is better. */
  score: number;
  /** Its score for the palette in the order given. */
  givenScore: number;
}

export const NEAREST_TWO: ContactRule = { link: /* @__PURE__ */ nearest(2), weigh: closeness };

/** The charts' own colours, with as many rounds of tints as `count` classes need. */
export function ownPalette(count: number): string[] {
  const rounds = Math.min(Math.ceil(count / PALETTE.length) || 1, 3);
  return Array.from({ length: rounds * PALETTE.length }, (_, i) => seriesColor(i));
}

/** The search behind `assignColors`. It gives each class's position in the palette. */
export function assign(contact: Contact, options: AssignColorsOptions): AssignedColors & { picks: number[] } {
  const count = contact.links.length;
  const { palette = ownPalette(count), separation = 0.4 } = options;
  if (!(separation >= 0 && separation <= 1)) refuse('separation', 'a number from 0 to 1', separation);
  const { background, difference, random } = settingOf(options);
  const swatches = checkedPalette(palette).map((color, i) => readColor(`palette[${i}]`, color, background));
  const apart = swatches.map((a) => swatches.map((b) => difference(a, b)));
  const links = mutual(contact).map((own) => [...own].map(([b, weight]) => ({ b, weight: weight * separation })));
  const standing = swatches.map((swatch) => ((1 - separation) * contrast(swatch, background)) / 100);

  const order = Array.from(
    { length: Math.ceil(count / palette.length) * palette.length },
    (_, i) => i % palette.length,
  );
  // Where colours repeat, no gain elsewhere makes up for two classes that touch and look the same.
  let clash = 0;
  const worth = (a: number, before: number): number => {
    let sum = Math.max(contact.mixing[a], 0) * standing[order[a]];
    for (const { b, weight } of links[a]) {
      if (b < before) sum += order[a] === order[b] ? -clash : weight * apart[order[a]][order[b]];
    }
    return sum;
  };
  const puzzle: Puzzle = { count, order, worth, degree: 1 + links.flat().length / count };
  const givenScore = total(puzzle);
  clash = links.flat().reduce((sum, { weight }) => sum + 100 * weight, givenScore);
  const picks = bestOrder(puzzle, random).slice(0, count);
  clash = 0;
  picks.forEach((pick, a) => (order[a] = pick));
  return { colors: picks.map((pick) => palette[pick]), picks, score: total(puzzle), givenScore };
}

/**
 * Gives each class a colour from a palette, so that the classes that touch most differ most. After Wang et al.,
 * "Optimizing Color Assignment for Perception of Class Separability in Multiclass Scatterplots", 2019.
 */
export function assignColors(marks: ClassMarks, options: AssignColorsOptions = {}): AssignedColors {
  const { colors, score, givenScore } = assign(contactOf(marks, NEAREST_TWO, options.count), options);
  return { colors, score, givenScore };
}
