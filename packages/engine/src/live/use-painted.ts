import { equal } from '@aquanim/core/input';
import { useBeforePaint, useLatest } from '@aquanim/hooks/react';
import { useState } from 'react';

/** Reads a value off the chart after each painting, and re-renders only its caller, only when the value changes. */
export function usePainted<T>(
  mounted: { subscribe(listener: () => void): () => void },
  read: () => T,
  isSame: (a: T, b: T) => boolean = equal,
): T | undefined {
  const [value, setValue] = useState<T>();
  const latest = useLatest({ read, isSame });
  useBeforePaint(() => {
    let last: T | undefined;
    return mounted.subscribe(() => {
      const next = latest.current.read();
      if (next === last || (next && last && latest.current.isSame(next, last))) return;
      setValue((last = next));
    });
  }, [mounted, latest]);
  return value;
}
