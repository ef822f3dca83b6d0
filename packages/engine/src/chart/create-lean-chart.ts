import { useState } from 'react';
import type { Layout } from '../drawing/drawing';
import type { ChartProps } from '../drawing/props';
import { AT_HAND } from './at-hand';
import { componentOf, type UseSpec } from './component';
import type { Parts, PartsAtHand } from './parts';

let fetched: Parts | undefined = AT_HAND;

function useFetchedParts(): PartsAtHand {
  const [parts, setParts] = useState(fetched);
  const fetchParts = (): unknown =>
    parts ??
    import('./late').then(
      (late) => setParts((fetched = late.PARTS)),
      () => setParts({}),
    );
  return { parts, fetchParts };
}

/** `createChart` for a chart that is mostly SVG. In a browser it fetches the tooltip and the canvas when it first needs one. */
export function createLeanChart<P extends ChartProps<F, D>, F, L extends Layout, D>(
  useSpec: UseSpec<P, F, L, D>,
): object {
  return componentOf(useSpec, useFetchedParts);
}
