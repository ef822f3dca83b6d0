import { tabulate, type StackedDatum, type StackedFields } from '@aquanim/core/stacked';
import { useMemo } from 'react';

/** Finds a segment's rows. They are sorted out once, when the first are asked for. */
export function useRows<Row>({ data, category, series, value }: StackedFields<Row>): (datum: StackedDatum) => Row[] {
  return useMemo(() => {
    let found: Map<string, Row[]> | undefined;
    return (datum) => {
      if (!found) {
        const rows = (found = new Map<string, Row[]>());
        tabulate({ data, category, series, value }, (bar, name, row) => {
          const key = JSON.stringify([bar, name]);
          (rows.get(key) ?? rows.set(key, []).get(key)!).push(row);
        });
      }
      return found.get(JSON.stringify([datum.category, datum.series])) ?? [];
    };
  }, [data, category, series, value]);
}
