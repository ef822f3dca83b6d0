import { ratio, residualOf, type ConfusionCell, type ConfusionClass, type Examples } from '@aquanim/core/confusion';
import { sourced, type Sourced } from '@aquanim/core/input';

/** A cell, as the tooltip, `onHover` and `onClick` get it. */
export interface ConfusionDatum<Row = unknown> extends ConfusionCell, Sourced<Row> {
  /** Its share of all examples. */
  share: number;
  /** Its share of its true class, which on the diagonal is the recall. 0/0 is `null`. */
  shareOfActual: number | null;
  /** Its share of its predicted class, which on the diagonal is the precision. 0/0 is `null`. */
  shareOfPredicted: number | null;
  /** Pearson's residual. */
  residual: number;
  /** Where its examples are in the input. Undefined where the input is a matrix. */
  indices: number[] | undefined;
}

export type DatumOf<Row = unknown> = (
  count: number,
  actual: ConfusionClass,
  predicted: ConfusionClass,
  total: number,
) => ConfusionDatum<Row>;

export function datumMaker<Row>(
  examples: Examples,
  data: ArrayLike<Row> | null | undefined,
  write: (count: number) => string,
): DatumOf<Row> {
  return (count, actual, predicted, total) => {
    const cell = { actual: actual.label, predicted: predicted.label, count };
    const indices = examples(cell);
    const datum = {
      ...cell,
      share: count / total || 0,
      shareOfActual: ratio(count, actual.actual),
      shareOfPredicted: ratio(count, predicted.predicted),
      residual: residualOf(count, actual, predicted, total),
      indices,
    };
    return sourced(
      datum,
      () => (data && indices ? indices.map((i) => data[i]) : []),
      () => write(count),
    );
  };
}
