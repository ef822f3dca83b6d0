import { useRef } from 'react';
import { useBeforePaint } from './use-before-paint';

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: Error };

export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { error: toError(error) };
  }
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** Hands an error to `onError`, once for as long as it stands. With no `onError`, throws it. */
export function useFailure(error: Error | undefined, onError: ((error: Error) => void) | undefined): void {
  const reported = useRef<string | undefined>(undefined);
  useBeforePaint(() => {
    if (error && error.message !== reported.current) onError?.(error);
    reported.current = error?.message;
  });
  if (error && !onError) throw error;
}
