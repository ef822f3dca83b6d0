import { refuse } from '@aquanim/core/input';
import { MOST_COLUMNS, type SeriesRequest } from '@aquanim/core/series';

export function checkRequest({ domain, columns }: SeriesRequest): void {
  if (!(Number.isInteger(columns) && columns >= 1 && columns <= MOST_COLUMNS))
    refuse('columns', 'a whole number from 1 to 16,384', columns);
  if (domain === undefined) return;
  const [from, to] = domain ?? [];
  if (!(Number.isFinite(from) && Number.isFinite(to) && from < to && Number.isFinite((to - from) * columns)))
    refuse('domain', '[from, to], two numbers with from < to', domain);
}
