import { fillUnder, INK_THRESHOLD } from './ink';
import { splitAtComma, unmix } from './unmix';

/** Red, green and blue in 0..255, and alpha in 0..1. */
export type Rgba = readonly [number, number, number, number];

/** What stands in for a page where colours are resolved without one. */
export interface Surroundings {
  /** For `currentColor`. */
  text: string;
  /** For `Canvas`. */
  background: string;
  /** The value of a CSS variable. Undefined takes its fallback. */
  variable?(name: string): string | undefined;
  /** Reads a plain colour that is not hexadecimal. */
  parse?(color: string): Rgba | undefined;
}

function parseHex(color: string): Rgba | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) return undefined;
  const digits = color.length < 7 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1);
  const [r, g, b, a = 255] = digits.match(/../g)!.map((pair) => parseInt(pair, 16));
  return [r, g, b, a / 255];
}

/** Blends as CSS does, with each colour weighted by its alpha. */
function blend(a: Rgba, b: Rgba, t: number): Rgba {
  const [first, second] = [a[3] * (1 - t), b[3] * t];
  const channel = (i: number) => (a[i] * first + b[i] * second) / (first + second || 1);
  return [channel(0), channel(1), channel(2), first + second];
}

function lightness([r, g, b]: Rgba): number {
  const linear = (value: number) => (value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 116 * Math.cbrt(0.2225 * linear(r) + 0.7169 * linear(g) + 0.0606 * linear(b)) - 16;
}

/** Replaces each `var()` by its value or its fallback. Undefined if one has neither. */
function substitute(color: string, surroundings: Surroundings, depth = 0): string | undefined {
  const start = color.indexOf('var(');
  if (start < 0) return color;
  let end = start + 4;
  for (let open = 1; open > 0 && end < color.length; end++)
    open += color[end] === '(' ? 1 : color[end] === ')' ? -1 : 0;
  const [name, fallback] = splitAtComma(color.slice(start + 4, end - 1));
  const value = surroundings.variable?.(name) || fallback;
  // Variables that name each other would never end.
  if (value === undefined || depth > 64) return undefined;
  return substitute(color.slice(0, start) + value + color.slice(end), surroundings, depth + 1);
}

/** Works out a theme colour, blend or ink with no page. Undefined where a part of it cannot be read. */
export function resolveColor(css: string, surroundings: Surroundings): Rgba | undefined {
  const resolve = (color: string): Rgba | undefined => {
    if (color === 'transparent') return [0, 0, 0, 0];
    if (/^currentcolor$/i.test(color)) return resolve(surroundings.text);
    if (color === 'Canvas') return resolve(surroundings.background);
    const fill = fillUnder(color);
    if (fill) {
      const under = resolve(fill);
      return under && (lightness(under) > INK_THRESHOLD ? [0, 0, 0, 1] : [255, 255, 255, 1]);
    }
    const parts = unmix(color);
    if (!parts) return parseHex(color) ?? surroundings.parse?.(color);
    const [a, b] = [resolve(parts[0]), resolve(parts[1])];
    return a && b && blend(a, b, parts[2]);
  };
  const plain = substitute(css, surroundings);
  return plain === undefined ? undefined : resolve(plain.trim());
}

/** As `#rrggbb`, with two more digits where it is not opaque. */
export function toHex([r, g, b, alpha]: Rgba): string {
  const channels = Math.round(alpha * 255) < 255 ? [r, g, b, alpha * 255] : [r, g, b];
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}
