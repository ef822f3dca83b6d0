import { quote, refuse } from '@aquanim/core/input';
import { inkOn, resolveColor, splitAtComma, toHex, type Rgba, type Surroundings } from '@aquanim/core/paint';
import type { CapturedChart } from '@aquanim/engine/capture';
import { fontSizeOf } from '@aquanim/engine/page';
import { hasCanvas } from '@aquanim/engine/text';
import type { ExportOptions } from '../options';
import { readPage, type Page } from './page';
import { parseColor } from './parse-color';

/** All that a chart would take from a page, settled. */
export interface Look {
  fontFamily: string;
  fontSize?: number;
  background: Rgba;
  /** Throws for a colour that cannot be read. */
  color(css: string): Rgba;
}

const MOST_CACHED = 5000;

function pageFor({ themeFrom }: ExportOptions, className?: string): Page | undefined {
  if (themeFrom != null && themeFrom.nodeType !== 1) refuse('themeFrom', 'an element of the page, or null', themeFrom);
  return themeFrom === null || !hasCanvas() ? undefined : readPage(themeFrom ?? document.body, className);
}

function read(name: string, css: string, surroundings: Surroundings): Rgba {
  const rgba = typeof css === 'string' ? resolveColor(css, surroundings) : undefined;
  if (rgba) return rgba;
  if (!String(css).includes('var(')) refuse(name, 'a CSS colour', css);
  throw new RangeError(
    `The colour ${quote(css)} has no value here. Give its variable in variables, or name an element that has it in themeFrom`,
  );
}

/** Settles the look from the options, then the chart's own `style`, then the page, then black on white. */
export function lookOf(
  options: ExportOptions,
  { className, style = {} }: Pick<CapturedChart, 'className' | 'style'> = {},
): Look {
  const page = pageFor(options, className);
  const given: Record<string, unknown> = { ...style, ...options.variables };
  const variable = (name: string) => (given[name] == null ? page?.variable(name) : String(given[name]));
  const surroundings: Surroundings = {
    text: page?.color ?? '#000',
    background: page?.background ?? '#fff',
    variable,
    parse(css) {
      const resolve = (inner: string) => resolveColor(inner, surroundings);
      const plain = parseColor(css, resolve);
      if (plain) return plain;
      const computed = page?.compute(css);
      if (computed) return parseColor(computed, resolve);
      const [light, dark = ''] = splitAtComma(/^light-dark\((.+)\)$/s.exec(css)?.[1] ?? '');
      return light ? resolve(isDark(surroundings.background) ? dark : light) : undefined;
    },
  };
  const ink = (css: string) => toHex(read('color', inkOn(css), surroundings));
  const isDark = (css: string) => ink(css) === '#ffffff';
  const settle = (name: string, css?: string) => (css === undefined ? undefined : read(name, css, surroundings));

  const ownBackground = settle(
    'background',
    options.background ?? style.backgroundColor ?? variable('--aquanim-background'),
  );
  const ownText = settle('color', options.color ?? style.color);
  const pageText = toHex(read('color', surroundings.text, surroundings));
  const pageBackground = page?.background ?? ink(pageText);
  // Whichever of the two the caller leaves out must still stand apart from the other.
  const apart = (css: string, other: string) => (isDark(css) === isDark(other) ? ink(other) : css);
  const solid = ownBackground && ownBackground[3] >= 0.5 ? toHex(ownBackground) : undefined;
  const text = ownText ? toHex(ownText) : solid ? apart(pageText, solid) : pageText;
  // Halos and separators are painted in this, even where the picture itself is transparent.
  const behind = solid ?? (ownText ? apart(pageBackground, text) : pageBackground);
  Object.assign(surroundings, { text, background: behind });
  given['--aquanim-page'] = given['--aquanim-background'] = behind;
  if (options.color !== undefined) given['--aquanim-text'] = text;

  const colors = new Map<string, Rgba>();
  return {
    fontFamily: options.fontFamily ?? style.fontFamily ?? page?.fontFamily ?? 'sans-serif',
    fontSize: fontSizeOf(variable('--aquanim-font-size')),
    background: ownBackground ?? read('background', behind, surroundings),
    color(css) {
      let rgba = colors.get(css);
      if (!rgba) {
        if (colors.size > MOST_CACHED) colors.clear();
        colors.set(css, (rgba = read('Each of colors', css, surroundings)));
      }
      return rgba;
    },
  };
}
