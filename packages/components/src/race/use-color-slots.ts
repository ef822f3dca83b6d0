import type { Keyframes } from '@aquanim/core/race/keyframes';
import { useBeforePaint } from '@aquanim/hooks/react/use-before-paint';
import { useMemo, useRef } from 'react';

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
export function useColorSlots(keyframes: Keyframes): ReadonlyMap<string, number> {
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
