import { refuse } from '../input/errors';
import type { ClassColors, ColorScheme, SchemeInput } from '../paint/scheme';
import { assign, NEAREST_TWO, ownPalette, type AssignColorsOptions } from './assign';
import { contactOf, type Contact, type ContactRule } from './contact';
import { generate, SHORT_EDGES, type GeneratePaletteOptions } from './generate';
import { highlight, SHARED_EDGES, type HighlightPaletteOptions } from './highlight';
import { checkedPalette, type ColorOptions } from './options';
import { tryColor } from './swatch';

/** A method's options as its scheme takes them: the chart counts the classes, and colours are locked by name. */
export type SchemeOptions<Options> = Omit<Options, 'count' | 'locked'> &
  ('locked' extends keyof Options
    ? {
        /** Colours that must stay, by the class's name. */
        locked?: Readonly<Record<string, string>>;
      }
    : unknown);

interface Given extends Omit<ColorOptions, 'count'> {
  palette?: readonly string[];
  locked?: Readonly<Record<string, string>>;
}

/** The options that hold colours, as the page has them. */
interface Plain {
  background: string;
  palette?: string[];
  locked: (string | undefined)[];
}

/** A variable with no fallback has no value on a server. Grey stands in for it there, and the page gets the variable. */
function plainOf({ background, palette, locked = {} }: Given, input: SchemeInput): Plain {
  if (typeof locked !== 'object' || !locked || Array.isArray(locked))
    refuse('locked', 'a colour for each of some names', locked);
  const plain = (css: string, standIn = '#808080'): string => {
    const color = typeof css === 'string' ? input.resolve(css) : css;
    return !tryColor(color) && /var\(|light-dark\(|color(-mix)?\(/.test(color) ? standIn : color;
  };
  return {
    background: plain(background ?? input.background, '#fff'),
    palette: palette && checkedPalette(palette).map((color) => plain(color)),
    locked: input.names.map((name) => (Object.hasOwn(locked, name) ? plain(locked[name]) : undefined)),
  };
}

const MOST_REMEMBERED = 4;

/** A search is repeated only if the classes touch differently or the page's colours changed. */
function schemeOf(
  name: string,
  options: Given,
  rule: ContactRule,
  choose: (contact: Contact, plain: Plain, isLines: boolean) => ClassColors,
  paletteFor = (_count: number) => options.palette,
): ColorScheme {
  const known = new Map<string, ClassColors>();
  const scheme = (input: SchemeInput): ClassColors => {
    const { names } = input;
    const [marks, palette] = [input.marks(), paletteFor(names.length)];
    const [contact, plain] = [contactOf(marks, rule, names.length), plainOf({ ...options, palette }, input)];
    const key = JSON.stringify([plain, contact.mixing, contact.sizes, contact.links.map((own) => [...own])]);
    if (!known.has(key) && known.size >= MOST_REMEMBERED) known.clear();
    if (!known.has(key)) known.set(key, choose(contact, plain, 'lines' in marks));
    const { colors, faint } = known.get(key)!;
    return {
      faint,
      colors: colors.map((color, a) => (plain.locked[a] === undefined ? color : options.locked![names[a]])),
    };
  };
  return Object.assign(scheme, { key: name + JSON.stringify(options) });
}

/** For a chart's `colors`: deals out a palette so that the classes that touch differ most. See `assignColors`. */
export function assignedScheme(options: SchemeOptions<AssignColorsOptions> = {}): ColorScheme {
  const paletteFor = (count: number): readonly string[] => options.palette ?? ownPalette(count);
  const choose = (contact: Contact, plain: Plain): ClassColors => {
    const { picks } = assign(contact, { ...options, ...plain });
    const palette = paletteFor(picks.length);
    return { colors: picks.map((pick) => palette[pick]) };
  };
  return schemeOf('assigned', options, NEAREST_TWO, choose, paletteFor);
}

/** For a chart's `colors`: makes a palette for its data and its background. See `generatePalette`. */
export function generatedScheme(options: SchemeOptions<GeneratePaletteOptions> = {}): ColorScheme {
  return schemeOf('generated', options, SHORT_EDGES, (contact, plain) => generate(contact, { ...options, ...plain }));
}

/** For a chart's `colors`: what is not selected fades, but keeps its hue. See `highlightPalette`. */
export function highlightScheme(options: SchemeOptions<HighlightPaletteOptions> = {}): ColorScheme {
  const { palette } = options;
  return schemeOf('highlight', options, SHARED_EDGES, (contact, plain, isLines) => {
    const { colors, faint } = highlight(contact, { ...options, ...plain }, isLines);
    return { colors: colors.map((color, a) => palette?.[a % palette.length] ?? color), faint };
  });
}
