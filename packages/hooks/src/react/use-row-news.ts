import { equal } from '@aquanim/core/input';
import { useEffect, useRef, useState } from 'react';

type Fields = Record<string, unknown>;

/** Goes only `depth` objects down, since rows may refer to each other. Functions, which are made anew, are all alike. */
const alike = (a: unknown, b: unknown, depth: number): boolean =>
  a === b || Object(a) !== a || Object(b) !== b || a instanceof Date
    ? equal(a, b)
    : !depth ||
      Object.keys({ ...(a as Fields), ...(b as Fields) }).every((key) =>
        alike((a as Fields)[key], (b as Fields)[key], depth - 1),
      );

/**
 * Gives a test, for an effect, of whether a parent must hear of changed rows. It says no in the render that follows a
 * yes, or a parent that makes other rows each time that it is told would never stop.
 */
export function useRowNews(): (before: readonly unknown[], after: readonly unknown[]) => boolean {
  const [yeses, setYeses] = useState(0);
  const seen = useRef(0);
  const isEcho = seen.current !== yeses;
  useEffect(() => void (seen.current = yeses));
  return (before, after) => {
    const isNews = !isEcho && (before.length !== after.length || before.some((row, i) => !alike(row, after[i], 2)));
    if (isNews) setYeses(yeses + 1);
    return isNews;
  };
}
