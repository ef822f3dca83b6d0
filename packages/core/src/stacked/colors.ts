import { classColors } from '../paint/class-colors';
import type { StackedState } from './state';

/**
 * A colour for each series. A scheme sees the series in their own order, so that a new baseline, order or layout deals
 * no new colours. If it has faint ones, the baseline is the selection.
 */
export function seriesColors(state: StackedState, resolve?: (color: string) => string): readonly string[] {
  const { series, values, baseline } = state;
  const stackOf = (row: readonly (number | null)[]): number[] => {
    const side = (sign: number): number[] => [...row.keys()].filter((i) => sign * (row[i] ?? 0) > 0);
    return [...side(-1).reverse(), ...side(1)];
  };
  const { colors, faint } = classColors(state.colors, state, series, () => ({ stacks: values.map(stackOf) }), resolve);
  return faint && series.includes(baseline!)
    ? series.map((name, i) => (name === baseline ? colors : faint)[i])
    : colors;
}
