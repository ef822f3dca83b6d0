import { colorOf, type Colors } from './colors';
import type { ClassColors, ClassMarks, ColorScheme } from './scheme';
import { BACKGROUND } from './theme';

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
