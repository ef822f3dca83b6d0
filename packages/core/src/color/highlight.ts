import { refuse } from '../input/errors';
import type { ClassColors, ClassMarks } from '../paint/scheme';
import { anneal, proposer, spread, stepsFor, swapped, type NewColorOptions } from './anneal';
import { closeness, contactOf, type Contact, type ContactRule } from './contact';
import { triangulated } from './delaunay';
import { BOLDEST, FAINTEST, faintOf, isWeak, lightnessFor, POP, tint } from './faint';
import { fold } from './fold';
import { checkedPalette, checkedWeights, settingOf, type Setting } from './options';
import { contrast, hexOf, readColor, swatchOf, type Swatch } from './swatch';

/** The options of `highlightPalette`. */
export interface HighlightPaletteOptions extends NewColorOptions {
  /** Keeps these colours, used in turn, and only finds a faint partner for each. Left out, both are made for the data. */
  palette?: readonly string[];
  /** How much three aims count: classes that touch differ, a selection pops out, colours have different names. All 1 by default. */
  weights?: readonly [contact: number, popOut: number, names: number];
}

/** What `highlightPalette` returns. */
export interface HighlightedPalette extends ClassColors {
  /** For marks outside the selection: each class's hue, near the background's lightness. */
  faint: readonly string[];
  /** The classes whose given colour is so near the background that selecting them will not stand out. */
  weak: readonly number[];
}

export const SHARED_EDGES: ContactRule = { link: triangulated, weigh: (gap, degree) => closeness(gap) / degree };

/** A class's two colours. `offset` is the faint one's HSL lightness, less the one that all classes share. */
interface Pair {
  salient: Swatch;
  faint: Swatch;
  offset: number;
}

interface Candidate {
  pairs: Pair[];
  level: number;
}

/** Onto 1..1.5, so that classes which never touch are still kept apart. */
function rescaler(values: readonly number[]): (value: number) => number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return (value) => 1 + ((value - low) / (high - low) || 0) / 2;
}

/** The method's score. It has no term for keeping a colour's name, since the hue is held. */
export function scorer(
  { links, mixing, sizes }: Contact,
  [contact, popOut, naming]: readonly number[],
  { background, difference }: Setting,
): (salient: readonly Swatch[], faint: readonly Swatch[]) => number {
  const count = links.length;
  const touching = links.map((own, a) => links.map((_, b) => (own.get(b) ?? 0) / (sizes[a] || 1)));
  const mixed = mixing.map((value, a) => value / (sizes[a] || 1));
  const [touch, mix] = [rescaler(touching.flatMap((row, a) => row.filter((_, b) => b !== a))), rescaler(mixed)];
  const weights = touching.map((row, a) => row.map((value, b) => touch(value) + touch(touching[b][a])));
  const log = (value: number): number => Math.log10(1 + Math.max(value, 0)) / 2;
  return (salient, faint) => {
    let [apart, pop] = [0, 0];
    for (let a = 0; a < count; a++) {
      pop += mix(mixed[a]) * (contrast(salient[a], background) - contrast(faint[a], background));
      for (let b = 0; b < a; b++)
        apart += weights[a][b] * (difference(salient[a], salient[b]) + difference(faint[a], faint[b]));
    }
    const [bold, pale] = [spread(salient, difference), spread(faint, difference)];
    return (
      contact * log(apart / (count * (count - 1) || 1)) +
      popOut * log(pop / count) +
      naming * (bold.names + pale.names) +
      0.1 * (bold.least + pale.least)
    );
  };
}

function search(whole: Contact, options: HighlightPaletteOptions, isLines: boolean): Pair[] {
  const weights = checkedWeights(options.weights, 3).map((weight, i) => (i === 1 && isLines ? 5 * weight : weight));
  const setting = settingOf(options);
  const { background, random } = setting;
  const propose = proposer(options, setting);
  const { teamOf, contact, fixed, free } = fold(whole, options.locked ?? [], background);

  const pairOf = (salient: Swatch, offset: number, level: number): Pair => ({
    salient,
    offset,
    faint: tint(salient, level + offset),
  });
  const isSound = ({ salient, faint }: Pair): boolean => {
    const pale = contrast(faint, background);
    return pale >= FAINTEST && pale <= BOLDEST && contrast(salient, background) >= pale + POP;
  };
  const newPair = (pairs: readonly Pair[], a: number, level: number): Pair | undefined => {
    const offset = (random() - 0.5) / 10;
    const others = pairs.flatMap((pair, b) => (pair && b !== a ? pair.salient : []));
    const salient = propose(pairs[a]?.salient, others, (swatch) => isSound(pairOf(swatch, offset, level)));
    return salient && pairOf(salient, offset, level);
  };

  const grey = swatchOf({ r: 0, g: 0, b: 0 });
  const level = lightnessFor(grey, background.lab.l + (background.lab.l > 50 ? -10 : 10));
  const pairs = fixed.map(
    (salient) => salient && { salient, faint: faintOf(salient, background), offset: 0 },
  ) as Pair[];
  for (const a of free) {
    for (let tries = 0; tries < 5; tries++) pairs[a] ??= newPair(pairs, a, level)!;
    if (!pairs[a]) refuse('lightness', 'a range that stands out from the background', options.lightness);
  }

  const anyFree = (): number => free[Math.floor(random() * free.length)];
  const move = ({ pairs, level }: Candidate, heat: number): Candidate | undefined => {
    if (random() < Math.sqrt(heat) / 4) {
      const next = level + (random() - 0.5) / 5;
      const shifted = pairs.map((pair, a) => (fixed[a] ? pair : pairOf(pair.salient, pair.offset, next)));
      return free.every((a) => isSound(shifted[a])) ? { pairs: shifted, level: next } : undefined;
    }
    const a = anyFree();
    if (free.length > 1 && random() < 0.5) return { pairs: swapped(pairs, a, anyFree()), level };
    const next = newPair(pairs, a, level);
    return next && { pairs: pairs.map((pair, b) => (b === a ? next : pair)), level };
  };
  const score = scorer(contact, weights, setting);
  const rate = ({ pairs }: Candidate): number =>
    score(
      pairs.map(({ salient }) => salient),
      pairs.map(({ faint }) => faint),
    );
  const best = anneal({ pairs, level }, stepsFor(free.length), move, rate, random);
  return teamOf.map((team) => best.pairs[team]);
}

export function highlight(contact: Contact, options: HighlightPaletteOptions, isLines: boolean): HighlightedPalette {
  const { palette, locked } = options;
  const { background } = settingOf(options);
  if (palette !== undefined) checkedPalette(palette);
  const given = contact.links.map((_, a) => locked?.[a] ?? palette?.[a % palette.length]);
  const pairs = palette
    ? given.map((color) => {
        const salient = readColor('Each colour of palette', color, background);
        return { salient, faint: faintOf(salient, background) };
      })
    : search(contact, options, isLines);
  return {
    colors: pairs.map(({ salient }, a) => given[a] ?? hexOf(salient)),
    faint: pairs.map(({ faint }) => hexOf(faint)),
    weak: pairs.flatMap(({ salient }, a) => (isWeak(salient, background) ? a : [])),
  };
}

/**
 * Gives each class a salient colour and a faint one of the same hue, so that a selection pops out and the classes
 * around it can still be told apart. After Lu et al., "Interactive Context-Preserving Color Highlighting for
 * Multiclass Scatterplots", 2023.
 */
export function highlightPalette(marks: ClassMarks, options: HighlightPaletteOptions = {}): HighlightedPalette {
  return highlight(contactOf(marks, SHARED_EDGES, options.count), options, 'lines' in marks);
}
