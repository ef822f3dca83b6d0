import { useRef } from 'react';
import { useBeforePaint } from './use-before-paint';

/** A ref to the value of the last committed render, so that a new inline callback restarts no effect. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useBeforePaint(() => {
    ref.current = value;
  });
  return ref;
}
