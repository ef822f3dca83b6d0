import { equal } from '@aquanim/core/input';
import { useCallback, useState } from 'react';
import { useLatest } from './use-latest';

/** State that a parent may own. `undefined` leaves it to the hook; `onChange` hears only of real changes. */
export function useControlled<T>(
  value: T | undefined,
  defaultValue: T,
  onChange: ((value: T) => void) | undefined,
): [T, (value: T) => void] {
  const [own, setOwn] = useState(defaultValue);
  const current = value === undefined ? own : value;
  const latest = useLatest({ current, onChange, isOwn: value === undefined });
  const set = useCallback(
    (next: T) => {
      if (latest.current.isOwn) setOwn((last) => (equal(last, next) ? last : next));
      if (!equal(next, latest.current.current)) latest.current.onChange?.(next);
    },
    [latest],
  );
  return [current, set];
}
