import { toName } from '../input/field';
import type { ConfusionCell } from './frame';
import { cellKey } from './sheet';
import { grouping, type ConfusionGroups } from './table';
import { eachExample, type ConfusionInput } from './tally';

/** The indices of the examples in a cell. A matrix has none to give. */
export type Examples = (cell: Omit<ConfusionCell, 'count'>) => number[] | undefined;

/** Finds the examples of cells, whose classes may be groups. The input is read once, when it is first needed. */
export function exampleFinder<Row>(input: ConfusionInput<Row>, groups: ConfusionGroups | undefined): Examples {
  let cells: Map<string, number[]> | undefined;
  return (cell) => {
    if (input.actual == null) return undefined;
    if (!cells) {
      const found = (cells = new Map<string, number[]>());
      const shownAs = grouping(groups);
      const known = input.labels && new Set(Array.from(input.labels, toName));
      eachExample(input, (actual, predicted, _, index) => {
        if (known && !(known.has(actual) && known.has(predicted))) return;
        const key = cellKey(shownAs(actual), shownAs(predicted));
        if (!found.get(key)?.push(index)) found.set(key, [index]);
      });
    }
    return cells.get(cellKey(cell.actual, cell.predicted)) ?? [];
  };
}
