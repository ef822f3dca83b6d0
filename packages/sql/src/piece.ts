import { m4, type SeriesWindow } from '@aquanim/core/series';
import type { Dialect } from './dialects/dialect';
import type { Row } from './table';

/** A row of the user's table. A missing value is infinity. */
export type Sample = readonly [x: number, y: number];

/** A summary of some rows: their first, last, lowest and highest, and the time of the first that has no value. */
export const FIELDS = ['x0', 'y0', 'x1', 'y1', 'low_x', 'low_y', 'high_x', 'high_y', 'gap_x'] as const;
export type Piece = Record<(typeof FIELDS)[number], number>;

/** ClickHouse's JSON writes an infinite number as null. */
export const numberOf = (value: unknown): number =>
  Number.isFinite(+(value as number)) && value !== null ? +(value as number) : Infinity;

export function pieceOf(row: Row): Piece {
  const piece = {} as Piece;
  for (const field of FIELDS) piece[field] = numberOf(row[field]);
  return piece;
}

/** Whether it has both values and gaps, so that its line is more than one run. */
export const isBroken = (piece: Piece): boolean => piece.gap_x < Infinity && piece.low_y < Infinity;

/** The aggregates that summarise pieces `p` as one. */
export function merged(dialect: Dialect, p: (field: keyof Piece) => string = (field) => `p.${field}`): string {
  const { second } = dialect;
  return [
    `min(${p('x0')})`,
    second(p('x0'), p('y0')),
    `max(${p('x1')})`,
    `-${second(`-${p('x1')}`, `-${p('y1')}`)}`,
    second(p('low_y'), p('low_x')),
    `min(${p('low_y')})`,
    second(`-${p('high_y')}`, p('high_x')),
    `max(${p('high_y')})`,
    `min(${p('gap_x')})`,
  ]
    .map((sql, i) => `${sql} AS ${FIELDS[i]}`)
    .join(', ');
}

/** The aggregates that summarise samples `p`. */
export function summarised(dialect: Dialect): string {
  const ifMissing = (then: string, otherwise: string): string =>
    `CASE WHEN p.y = ${dialect.infinity} THEN ${then} ELSE ${otherwise} END`;
  return merged(dialect, (field) => {
    if (field === 'high_y') return ifMissing(`-${dialect.infinity}`, 'p.y');
    if (field === 'gap_x') return ifMissing('p.x', dialect.infinity);
    return field.includes('x') ? 'p.x' : 'p.y';
  });
}

/** Leaves, of samples grouped by `keys`, those that `summarised` could pick, where that makes it faster. */
export function sifted(dialect: Dialect, samples: string, keys: string): string {
  if (!dialect.sifts) return samples;
  return `WITH s AS NOT MATERIALIZED (${samples}) SELECT s.* FROM s JOIN (
    SELECT ${keys}, min(x) AS x0, max(x) AS x1, min(y) AS low, max(y) FILTER (y < ${dialect.infinity}) AS high
    FROM s GROUP BY ${keys}) AS e USING (${keys})
    WHERE CASE WHEN x = x0 OR x = x1 OR y = low OR y >= high THEN true END`;
}

/** Nearly in order, which makes them quick to sort. */
export function samplesOf(pieces: Piece[]): Sample[] {
  const samples: Sample[] = [];
  for (const { x0, y0, x1, y1, low_x, low_y, high_x, high_y, gap_x } of pieces.sort((a, b) => a.x0 - b.x0)) {
    samples.push([x0, y0]);
    if (low_y < Infinity) samples.push([low_x, low_y], [high_x, high_y]);
    if (gap_x < Infinity) samples.push([gap_x, Infinity]);
    samples.push([x1, y1]);
  }
  return samples;
}

/** M4 of some of a series' samples. If they include those that M4 of the whole series keeps, it keeps just those. */
export function reduce(samples: Sample[], window: SeriesWindow): { xs: Float64Array; ys: Float64Array } {
  const distinct = samples
    .sort((a, b) => a[0] - b[0] || a[1] - b[1] || 0)
    .filter(([x, y], i) => !i || x !== samples[i - 1][0] || y !== samples[i - 1][1]);
  const xs = distinct.map(([x]) => x);
  const ys = distinct.map(([, y]) => (y < Infinity ? y : NaN));
  const kept = m4(xs, ys, window);
  return { xs: Float64Array.from(kept, (i) => xs[i]), ys: Float64Array.from(kept, (i) => ys[i]) };
}
