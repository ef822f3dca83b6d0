import { axisNumber } from '@aquanim/core/axis';
import { parseDate, toName } from '@aquanim/core/input';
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

/** Tells whether a bar's name is among some places on the axis, which are names or dates. */
export function isAmong(places: readonly unknown[], { dates }: StackedScope, zone?: string): (name: string) => boolean {
  const known = new Set<unknown>(places.map((place) => (dates ? axisNumber(place, zone) : toName(place))));
  return (name) => known.has(dates ? parseDate(name) : name);
}
