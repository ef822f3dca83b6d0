import type { Layout } from '../drawing/drawing';
import type { ChartProps } from '../drawing/props';
import { componentOf, type UseSpec } from './component';
import { PARTS } from './parts';

/**
 * Makes a chart's component from a hook that describes the chart. The engine does all that charts share, from sizing
 * and painting to access and errors. The caller casts the result to its type, as `forwardRef` loses generic props.
 */
export function createChart<P extends ChartProps<F, D>, F, L extends Layout, D>(useSpec: UseSpec<P, F, L, D>): object {
  return componentOf(useSpec, () => ({ parts: PARTS }));
}
