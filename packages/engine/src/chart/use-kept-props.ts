import { useBeforePaint } from '@aquanim/hooks/react';
import { useRef } from 'react';

type Props = Record<string, unknown>;

const isEmpty = (value: unknown): boolean => value == null || (value as ArrayLike<unknown>).length === 0;

/** While `loading`, props that have gone missing or empty keep their last values, and so the chart its picture. */
export function useKeptProps<P extends { loading?: boolean }>(given: P): P {
  const last = useRef<Props>(given);
  const props: Props = given.loading ? { ...given } : given;
  if (given.loading) {
    for (const [name, value] of Object.entries(last.current)) {
      // An empty selection is the reader's doing, not data that has yet to come.
      const isControlled = `on${name[0].toUpperCase()}${name.slice(1)}Change` in given;
      if (name in given && isEmpty(props[name]) && !isControlled) props[name] = value;
    }
  }
  useBeforePaint(() => {
    last.current = props;
  });
  return props as P;
}
