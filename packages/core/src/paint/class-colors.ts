import { colorOf, type Colors } from './colors';
import type { ClassColors, ClassMarks, ColorScheme, SchemeInput } from './scheme';
import { BACKGROUND } from './theme';

/**
 * A function as `colors`: from a datum to its colour, or to undefined for its usual one; or else a colour scheme. It
 * is one signature, so that TypeScript infers the argument of either when it is written inline.
 */
export type ColorFunction<D> = (datum: D & SchemeInput) => string | undefined | ClassColors;

const NO_CLASSES: SchemeInput = { names: [], background: '#fff', marks: () => ({ stacks: [] }), resolve: String };

/** Tells a scheme from a function of the datum: a scheme has a key, or answers a chart of no classes with a list. */
function isScheme(colors: unknown): colors is ColorScheme {
  if (typeof colors !== 'function') return false;
  try {
    return 'key' in colors || Array.isArray(colors(NO_CLASSES).colors);
  } catch {
    return false;
  }
}

/** A `colors` prop as what colours names, and what colours data. At most one of the two is set. */
export function splitColors<D>(
  colors: Colors | ColorFunction<D> | undefined,
): [byName?: Colors | ColorScheme, byDatum?: (datum: D) => string | undefined] {
  return typeof colors !== 'function' || isScheme(colors) ? [colors] : [undefined, colors as never];
}

const chosen = /* @__PURE__ */ new WeakMap<object, { key: unknown; background: string; result: ClassColors }>();

/** The colours of a chart's classes. A scheme's choice is remembered for as long as `source`, its data, lives. */
export function classColors(
  colors: Colors | ColorScheme | undefined,
  source: object,
  names: readonly string[],
  marks: () => ClassMarks,
  resolve = (color: string): string => color,
): ClassColors {
  if (typeof colors !== 'function') return { colors: names.map((name, i) => colorOf(colors, name, i)) };
  const [key, background] = [colors.key ?? colors, resolve(BACKGROUND)];
  let last = chosen.get(source);
  if (last?.key !== key || last.background !== background) {
    chosen.set(source, (last = { key, background, result: colors({ names, background, marks, resolve }) }));
  }
  return last.result;
}

/** Whether two `colors` props say the same, so that one written inline starts no new search. */
export function sameColors(a: Colors | ColorScheme | undefined, b: Colors | ColorScheme | undefined): boolean {
  return a === b || (typeof a === 'function' && typeof b === 'function' && a.key !== undefined && a.key === b.key);
}
