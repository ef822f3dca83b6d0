import { equal } from '@aquanim/core/input';
import { useRef } from 'react';
import { useBeforePaint } from './use-before-paint';

/** Keeps returning an earlier value for as long as new ones are the same as it. */
export function useStable<T>(value: T, isSame: (a: T, b: T) => boolean = equal): T {
  // What was last given is kept too, so that a hook which renders each frame compares a value only once.
  const last = useRef([value, value]);
  const [given, kept] = last.current;
  const stable = given === value || isSame(kept, value) ? kept : value;
  useBeforePaint(() => {
    last.current = [value, stable];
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
