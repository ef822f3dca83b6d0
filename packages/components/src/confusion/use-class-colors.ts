import { MOST_COLORS, type ConfusionClass } from '@aquanim/core/confusion';
import { classColors, colorOf, type Colors, type ColorScheme } from '@aquanim/core/paint';
import type { Roster } from '@aquanim/hooks/confusion';
import { useColorPlaces } from '@aquanim/hooks/react';
import type { Style } from './layout';

/** A class keeps its colour whatever a filter takes away. Among few classes, a group has that of its first. */
export function useClassColors(
  colors: Colors | ColorScheme | undefined,
  field: unknown,
  { labels, shownAs }: Roster,
  classes: readonly ConfusionClass[],
): Style['classColor'] {
  const isByGroup = labels.length > MOST_COLORS && new Set(shownAs).size < labels.length;
  const names = isByGroup ? shownAs : labels;
  const places = useColorPlaces([typeof field === 'object' || field, isByGroup], names);
  const shown = new Map<string, number>();
  shownAs.forEach((label, i) => shown.set(label, Math.min(shown.get(label) ?? Infinity, places.get(names[i])!)));
  const marks = () => ({ stacks: [classes.map(({ label }) => shown.get(label)!)] });
  const all = [...places.keys()];
  return ({ label, colorIndex }, { resolve }) => {
    // A class that only `from` has takes a colour that no other does.
    const place = shown.get(label) ?? places.get(label) ?? places.size + colorIndex;
    if (typeof colors !== 'function') return colorOf(colors, label, place);
    return classColors(colors, places, all, marks, resolve).colors[place] ?? colorOf(undefined, label, place);
  };
}
