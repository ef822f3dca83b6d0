// OM3's query: which nodes of the index a window needs.
import type { SeriesWindow } from '@aquanim/core/series';
import { idOf, topOf, type Header } from './header';
import { FIELDS, isBroken, pieceOf, type Piece } from './piece';
import { inParts, readLeaves } from './rows';
import type { Table } from './table';

/** How many nodes a source keeps, and how many cut leaves. */
const MOST_KEPT = 100_000;
/** With more nodes than this that have gaps in them, plain M4 is the shorter way. */
const MOST_BROKEN = 20_000;

type Node = readonly [level: number, key: number];

/** The nodes of one build of an index, kept once they have been read. They never change. */
export class Tree {
  /** An empty span has no row, and builds that ran side by side may each have written one. */
  #kept = new Map<number, Piece[]>();
  /** Leaves as an earlier window cut them. After a pan by whole columns, the cuts are in the same places. */
  #cut = new Map<number, Piece[]>();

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
    keep(this.#kept, fresh);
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

  /** Pieces that cover the series, each within one run of one column. Nothing if plain M4 has to answer. */
  async exact(table: Table, header: Header, window: SeriesWindow): Promise<Piece[] | undefined> {
    const [x0, x1] = window.domain;
    const columnOf = (x: number): number =>
      x < x0
        ? -1
        : x >= x1
          ? Infinity
          : Math.min(Math.floor((window.columns * (x - x0)) / (x1 - x0)), window.columns - 1);
    const cut: number[] = [];
    const pieces: Piece[][] = [];
    let nodes = cover(header, (_, low, high) => columnOf(low) === columnOf(high), cut);
    for (let broken = 0; nodes.length;) {
      const found = await this.#read(table, nodes);
      if (!found) return undefined;
      nodes = nodes.flatMap(([level, key], i): Node[] => {
        pieces.push(found[i]);
        if (!found[i].some((piece) => isBroken(piece) && piece.x0 >= x0 && piece.x0 < x1)) return [];
        broken++;
        if (!level) cut.push(key);
        return level ? [0, 1].map((half) => [level - 1, 2 * key + half]) : [];
      });
      if (broken > MOST_BROKEN) return undefined;
    }
    const fresh = new Map<number, Piece[]>();
    for (const key of cut.sort((a, b) => a - b)) {
      const known = this.#cut.get(key);
      if (known?.every((piece) => columnOf(piece.x0) === columnOf(piece.x1))) pieces.push(known);
      else fresh.set(key, []);
    }
    for (const piece of await readLeaves(table, [...fresh.keys()], header.size, window))
      fresh.get(Math.floor(piece.x0 / header.size))!.push(piece);
    keep(this.#cut, fresh);
    return pieces.concat([...fresh.values()]).flat();
  }
}

/** Adds what has just been read, and forgets the oldest. */
function keep(kept: Map<number, Piece[]>, fresh: Map<number, Piece[]>): void {
  for (const [id, pieces] of fresh) kept.set(id, pieces);
  for (const id of kept.keys()) {
    if (kept.size <= MOST_KEPT) break;
    kept.delete(id);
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
