import { equal } from '@aquanim/core/input/equal';
import { useBeforePaint } from '@aquanim/hooks/react/use-before-paint';
import { useLatest } from '@aquanim/hooks/react/use-latest';
import { useState } from 'react';

/** Reads a value off the screen after each painting, and re-renders only its caller, only when the value changes. */
export function usePainted<T>(
  screen: { subscribe(listener: () => void): () => void },
  read: () => T,
  isSame: (a: T, b: T) => boolean = equal,
): T | undefined {
  const [value, setValue] = useState<T>();
  const latest = useLatest({ read, isSame });
  useBeforePaint(() => {
    let last: T | undefined;
    return screen.subscribe(() => {
      const next = latest.current.read();
      if (next === last || (next && last && latest.current.isSame(next, last))) return;
      setValue((last = next));
    });
  }, [screen, latest]);
  return value;
}
