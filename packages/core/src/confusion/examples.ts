import { toName } from '../input/field';
import type { ConfusionCell } from './frame';
import { grouping, type ConfusionGroups } from './table';
import { eachExample, type ConfusionInput } from './tally';

/** The indices of the examples in a cell, whose classes may be groups. A matrix has no examples. */
export function examplesOf<Row>(
  input: ConfusionInput<Row>,
  groups: ConfusionGroups | undefined,
  cell: Omit<ConfusionCell, 'count'>,
): number[] | undefined {
  if (input.matrix != null || input.actual == null) return undefined;
  const shownAs = grouping(groups);
  const known = input.labels && new Set(Array.from(input.labels, toName));
  const isOf = (label: string, shown: string): boolean => shownAs(label) === shown && (known?.has(label) ?? true);
  const indices: number[] = [];
  eachExample(input, (actual, predicted, _, index) => {
    if (isOf(actual, cell.actual) && isOf(predicted, cell.predicted)) indices.push(index);
  });
  return indices;
}
