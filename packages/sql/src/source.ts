import type { SeriesAnswer, SeriesSource, SeriesWindow } from '@aquanim/core/series';
import { readHeader } from './header';
import { reduce, samplesOf, type Piece, type Sample } from './piece';
import { checkRequest } from './request';
import { neighbour, readFrom } from './rows';
import { namesOf, openTable, runner, type Query, type SqlSeriesOptions, type Table } from './table';
import { Tree } from './tree';

/** Plain M4 of the rows from `start` on, with the window's neighbours if they are among those. */
async function plain(table: Table, window: SeriesWindow, start = -Infinity): Promise<Sample[]> {
  const [x0, x1] = window.domain;
  const samples = start < x1 ? samplesOf(await readFrom(table, Math.max(x0, start), window)) : [];
  if (start < x0) samples.push(...(await neighbour(table, x0, 'before')));
  if (start <= x1) samples.push(...(await neighbour(table, x1, 'after')));
  return samples;
}

/**
 * A series in a database, for `serveSeries`. Without `index` it answers by M4, in one pass over the window. With it,
 * by OM3: a preview and then the same exact line, from a few nodes for each column. Make it once, since it keeps the
 * nodes that it has read.
 *
 * Rows with equal times are taken in ascending order of value, a missing one last. Equal rows count once.
 */
export function sqlSeries(query: Query, options: SqlSeriesOptions): SeriesSource {
  const names = namesOf(query, options);
  let opened: Table | undefined;
  let kept: Tree | undefined;

  return async function* (request) {
    checkRequest(request);
    const run = runner(query, names.dialect, request.signal);
    const table = { ...(opened ??= await openTable(names, run)), run };
    const isTime = Boolean(table.x.isTime);
    const ends = request.domain
      ? []
      : [...(await neighbour(table, -Infinity, 'after')), ...(await neighbour(table, Infinity, 'before'))];
    const [[first] = [0], [last] = [0]] = ends;
    const domain = request.domain ?? [first, last > first ? last : first + Math.abs(first) + 1];
    const window = { domain, columns: request.columns };
    const answer = (samples: Sample[], pieces: Piece[] = []): SeriesAnswer => ({
      ...reduce(samples.concat(ends, samplesOf(pieces)), window),
      isTime,
    });

    const header = table.index ? await readHeader(table) : undefined;
    if (header) {
      const tree = (kept = kept?.build === header.build ? kept : new Tree(header.build));
      const end = header.end * header.size;
      const newer = await plain(table, window, end);
      const coarse = await tree.preview(table, header, window);
      if (coarse?.length) yield answer(newer, coarse);
      const pieces = coarse && (await tree.exact(table, header, window));
      if (pieces) {
        const isOpen = domain[1] < end && !pieces.some(({ x1 }) => x1 >= domain[1]);
        return yield answer(isOpen ? await neighbour(table, domain[1], 'after') : newer, pieces);
      }
    }
    yield answer(await plain(table, window));
  };
}
