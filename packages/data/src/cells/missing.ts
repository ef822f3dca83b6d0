import { withoutFootnotes } from './numbers';

/** Marks that only a program writes, and so are no one's name. */
const MACHINE = /^(#(N\/A|NV|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|ERROR[!_].*)|\\N|<NA>|NaN|NaT)$/;
/** Marks that mean "missing" among numbers or dates, but may be a name or a code among text: NA is Namibia. */
const USUAL =
  /^(n[/.]? ?[ad]\.?|nan|null|none|nil|missing|unknown|undefined|[+-]?(inf|infinity|∞)|[-–—.…:?*]{1,3}|: ?[a-z]{1,3})$/i;

export const isMachineMark = (text: string): boolean => MACHINE.test(text);
export const isMissingMark = (text: string): boolean =>
  !(text[0] >= '0' && text[0] <= '9') && (USUAL.test(withoutFootnotes(text)) || MACHINE.test(text));

/** A number such as -99.99 or 9999 that lies so far from a column's others that it probably stands for none. */
export function missingCode(cells: readonly unknown[]): number | undefined {
  const codes = new Map<number, number>();
  let [low, high] = [Infinity, -Infinity];
  for (const cell of cells) {
    if (typeof cell !== 'number') continue;
    const isNines = Math.floor(Math.abs(cell)) % 100 === 99 && /^-?(9+|9{2,5}\.9+)$/.test(`${cell}`);
    if (isNines) codes.set(cell, (codes.get(cell) ?? 0) + 1);
    else [low, high] = [Math.min(low, cell), Math.max(high, cell)];
  }
  if (low > high) return undefined;
  // 99 and 999.99 are also scores and prices, so a positive code needs more evidence.
  return [...codes].find(([code, count]) =>
    code < 0
      ? code < 1.5 * Math.min(low, 0)
      : (count > 1 || code >= 999) && code > 2 * high && code - high > 3 * (high - low),
  )?.[0];
}
