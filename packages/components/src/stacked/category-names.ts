import { parseDate } from '@aquanim/core/input';
import type { StackedScope } from '@aquanim/core/stacked';
import { dateNames } from '@aquanim/core/time';

/** Writes the bars' names. Dates are written in the locale, down to the unit that they need. */
export function categoryNames(
  { categories, dates }: Pick<StackedScope, 'categories' | 'dates'>,
  locale: string,
  zone?: string,
): (name: string) => string {
  if (!dates) return String;
  let write: ((time: number) => string) | undefined;
  return (name) => {
    write ??= dateNames(categories.map((each) => parseDate(each)).filter(Number.isFinite), locale, zone);
    const time = parseDate(name);
    return Number.isNaN(time) ? name : write(time);
  };
}
