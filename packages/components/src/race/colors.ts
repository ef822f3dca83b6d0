import { BACKGROUND, classColors, colorOf, mix } from '@aquanim/core/paint';
import type { Keyframes, RacePlan } from '@aquanim/core/race';
import { useBeforePaint, useStable } from '@aquanim/hooks/react';
import { useMemo, useRef } from 'react';
import type { BarRaceLook } from './props';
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

/** The place in the palette of each group or name. It keeps its place for as long as new data is related to the last. */
function useColorSlots(keyframes: Keyframes): ReadonlyMap<string, number> {
  const last = useRef(new Map<string, number>());
  const slots = useMemo(() => {
    const keys = [...debuts(keyframes)];
    const isRelated = keys.length === 0 || keys.some((key) => last.current.has(key));
    const next = new Map(isRelated ? last.current : []);
    for (const key of keys) if (!next.has(key)) next.set(key, next.size);
    return next;
  }, [keyframes]);
  useBeforePaint(() => {
    last.current = slots;
  });
  return slots;
}

/** The colours of a race. A scheme colours only `shown`, the groups and names that a reader can ever see. */
export function useFills(
  colors: BarRaceLook['colors'],
  { keyframes, lineup }: RacePlan,
  shown: readonly string[],
): Setting['fills'] {
  const slots = useColorSlots(keyframes);
  // A scheme's choice lives as long as this list, so a filter or an appended keyframe changes no colour.
  const classes = useStable(shown);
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
