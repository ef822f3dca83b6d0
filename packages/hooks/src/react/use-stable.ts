import { equal } from '@aquanim/core/input/equal';
import { useRef } from 'react';
import { useBeforePaint } from './use-before-paint';

/** Keeps returning an earlier value for as long as new ones are the same as it. */
export function useStable<T>(value: T, isSame: (a: T, b: T) => boolean = equal): T {
  const last = useRef(value);
  const stable = last.current === value || isSame(last.current, value) ? last.current : value;
  useBeforePaint(() => {
    last.current = stable;
  });
  return stable;
}

const isShortList = (value: unknown): boolean =>
  Array.isArray(value) && value.length <= 64 && value.every((item) => typeof item !== 'object');

/**
 * Whether two sets of props are the same without reading any rows: each is identical, or a short list such as an
 * inline `domain`. Rows are never compared, since a new array may hold the old objects with new values.
 */
export function sameProps<P extends object>(a: P | undefined, b: P | undefined): boolean {
  if (!a || !b) return a === b;
  return (Object.keys({ ...a, ...b }) as (keyof P)[]).every(
    (key) => Object.is(a[key], b[key]) || (isShortList(a[key]) && equal(a[key], b[key])),
  );
}
