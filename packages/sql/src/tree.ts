// OM3's query: which nodes of the index a window needs.
import type { SeriesWindow } from '@aquanim/core/series';
import { idOf, topOf, type Header } from './header';
import { FIELDS, isBroken, pieceOf, type Piece } from './piece';
import { inParts } from './rows';
import type { Table } from './table';

/** How many nodes a source keeps, at about 300 bytes each. */
const MOST_KEPT = 100_000;
/** With more nodes than this that have gaps in them, plain M4 is the shorter way. */
const MOST_BROKEN = 20_000;

type Node = readonly [level: number, key: number];

/** The nodes of one build of an index, kept once they have been read. They never change. */
export class Tree {
  /** An empty span has no row, and builds that ran side by side may each have written one. */
  #kept = new Map<number, Piece[]>();

  constructor(readonly build: number) {}

  /** Nothing if the build has been replaced meanwhile. */
  async #read(table: Table, nodes: Node[]): Promise<Piece[][] | undefined> {
    const ids = nodes.map(([level, key]) => idOf(level, key));
    const known = ids.map((id) => this.#kept.get(id));
    const fresh = new Map<number, Piece[]>(ids.filter((_, i) => !known[i]).map((id) => [id, []]));
    let isReplaced = false;
    const rows = await inParts([...fresh.keys()], async (part) => {
      const found = await table.run(
        (bind) => `SELECT i.id AS id, ${FIELDS.map((field) => `i.${field} AS ${field}`)} FROM ${table.index} AS i
          WHERE ${(table.dialect.keyed ?? table.dialect.among)('i.id', bind([0, ...part]))} AND i.build = ${bind(this.build)}`,
      );
      isReplaced ||= !found.some(({ id }) => Number(id) === 0);
      return found;
    });
    if (isReplaced) return undefined;
    for (const row of rows) fresh.get(Number(row.id))?.push(pieceOf(row));
    for (const [id, pieces] of fresh) this.#kept.set(id, pieces);
    for (const id of this.#kept.keys()) {
      if (this.#kept.size <= MOST_KEPT) break;
      this.#kept.delete(id);
    }
    return ids.map((id, i) => known[i] ?? fresh.get(id)!);
  }

  /** Nodes that cover the series: one or two columns wide in the window, and as wide as can be outside it. */
  async preview(
    table: Table,
    header: Header,
    { domain: [x0, x1], columns }: SeriesWindow,
  ): Promise<Piece[] | undefined> {
    const finest = Math.max(Math.ceil(Math.log2((x1 - x0) / columns / header.size)), 0);
    const nodes = cover(header, (level, low, high) => level <= finest || high <= x0 || low >= x1);
    return (await this.#read(table, nodes))?.flat();
  }

  /** The nodes that lie within one run of one column, and the leaves that do not, whose rows have to be read. */
  async exact(
    table: Table,
    header: Header,
    window: SeriesWindow,
  ): Promise<{ pieces: Piece[]; leaves: number[] } | undefined> {
    const {
      domain: [x0, x1],
      columns,
    } = window;
    const columnOf = (x: number): number =>
      x < x0 ? -1 : x >= x1 ? columns : Math.min(Math.floor((columns * (x - x0)) / (x1 - x0)), columns - 1);
    const leaves: number[] = [];
    const pieces: Piece[] = [];
    let nodes = cover(header, (_, low, high) => columnOf(low) === columnOf(high), leaves);
    for (let broken = 0; nodes.length;) {
      const found = await this.#read(table, nodes);
      if (!found) return undefined;
      nodes = nodes.flatMap(([level, key], i): Node[] => {
        pieces.push(...found[i]);
        if (!found[i].some((piece) => isBroken(piece) && piece.x0 >= x0 && piece.x0 < x1)) return [];
        broken++;
        if (!level) leaves.push(key);
        return level
          ? [
              [level - 1, 2 * key],
              [level - 1, 2 * key + 1],
            ]
          : [];
      });
      if (broken > MOST_BROKEN) return undefined;
    }
    return { pieces, leaves: leaves.sort((a, b) => a - b) };
  }
}

/** The widest nodes that `fits`, given the span of x of each. The leaves that do not fit go into `cut`. */
function cover(
  header: Header,
  fits: (level: number, low: number, high: number) => boolean,
  cut: number[] = [],
): Node[] {
  const { size, start, end } = header;
  const nodes: Node[] = [];
  const visit = (level: number, key: number, leaves: number): void => {
    const [low, high] = [key * leaves, (key + 1) * leaves];
    if (high <= start || low >= end) return;
    if (high <= end && fits(level, low * size, high * size)) nodes.push([level, key]);
    else if (!level) cut.push(key);
    else for (const half of [0, 1]) visit(level - 1, 2 * key + half, leaves / 2);
  };
  const top = topOf(header);
  for (let key = Math.floor(start / 2 ** top); key * 2 ** top < end; key++) visit(top, key, 2 ** top);
  return nodes;
}
