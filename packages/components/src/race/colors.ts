import { BACKGROUND, classColors, colorOf, mix, type Colors, type ColorScheme } from '@aquanim/core/paint';
import type { Keyframes, RaceBar, RacePlan } from '@aquanim/core/race';
import { useColorPlaces, useStable } from '@aquanim/hooks/react';
import { useMemo } from 'react';
import type { PlacedRace } from './layout';
import type { FillOf, Setting } from './setting';

/** How far a bar that is not highlighted goes toward the background. It stays opaque, so crossings stay clear. */
const FADE = 0.7;

/** Groups, or names that have none, by first appearance and then by value, so the first bars all differ in colour. */
function debuts({ names, groups, values }: Keyframes): Set<string> {
  const order = new Set<string>();
  let waiting = [...names.keys()];
  for (const column of values) {
    const arrivals = waiting.filter((name) => !Number.isNaN(column[name])).sort((a, b) => column[b] - column[a]);
    for (const name of arrivals) order.add(groups[name] ?? names[name]);
    waiting = waiting.filter((name) => Number.isNaN(column[name]));
  }
  return order;
}

/** The colours of a race. A scheme colours only `shown`, the groups and names that a reader can ever see. */
export function useFills(
  colors: Colors | ColorScheme | undefined,
  field: unknown,
  { keyframes, lineup }: RacePlan,
  shown: readonly string[],
): Setting['fills'] {
  const slots = useColorPlaces(
    field,
    useMemo(() => debuts(keyframes), [keyframes]),
  );
  // A scheme's choice lives as long as this list, so a filter or an appended keyframe changes no colour.
  const classes = useStable(shown, (kept, next) => new Set([...kept, ...next]).size === kept.length);
  const marks = () => {
    const indexes = new Map(classes.map((name, i) => [name, i]));
    const classOf = (name: number) => indexes.get(keyframes.groups[name] ?? keyframes.names[name]) ?? [];
    return { stacks: (lineup.fixed ? [lineup.fixed] : lineup.standings).map((order) => order.flatMap(classOf)) };
  };
  return (resolve): FillOf => {
    const isScheme = typeof colors === 'function';
    const chosen = isScheme ? classColors(colors, classes, classes, marks, resolve) : undefined;
    const fills = new Map<string, string[]>();
    return (name, isFaint) => {
      let pair = fills.get(name);
      if (!pair) {
        const i = chosen ? classes.indexOf(name) : -1;
        const fill = chosen?.colors[i] ?? colorOf(isScheme ? undefined : colors, name, slots.get(name) ?? 0);
        fills.set(name, (pair = [fill, chosen?.faint?.[i] ?? mix(fill, BACKGROUND, FADE)]));
      }
      return pair[isFaint ? 1 : 0];
    };
  };
}

export function barFill(bar: RaceBar, { frame, to }: PlacedRace, { ownFill }: Setting, isFaint: boolean): string {
  const own = ownFill?.(bar, frame);
  return !own ? to.fillOf(bar.group ?? bar.key, isFaint) : isFaint ? mix(own, BACKGROUND, FADE) : own;
}
