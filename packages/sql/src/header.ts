// An index is one table. Its nodes are only ever added, each when its span of x is complete. A header, the row with
// id 0, is written after them and says which may be read, so a build needs no transaction.
import { quote } from '@aquanim/core/input';
import { FIELDS } from './piece';
import type { Bind, Table } from './table';

const VERSION = 1;

export const COLUMNS = ['id', 'build', 'level', ...FIELDS];

export interface Header {
  /** Tells its nodes from those of the builds before it, and is greater. */
  build: number;
  /** The span of x under a leaf, a power of two. A node `level` levels up spans `2 ** level` leaves. */
  size: number;
  /** The first leaf, and the one after the last. */
  start: number;
  end: number;
  /** How many rows there were when `size` was chosen. */
  sizedFor: number;
  /** A checksum of the rows before `end`. */
  sum: number;
}

/** The highest level. */
export const topOf = ({ start, end }: Header): number => Math.floor(Math.log2(Math.max(end - start, 1)));

/** Numbers the nodes from left to right: twice the middle of each, in leaves. None is 0. */
export const idOf = (level: number, key: number): number => (2 * key + 1) * 2 ** level;

const seriesOf = ({ from, xName, yName }: Table): string => `${xName}, ${yName} FROM ${from}`;

export function writeHeader(table: Table, header: Header): Promise<unknown> {
  const note = encodeURIComponent(
    JSON.stringify({ version: VERSION, series: seriesOf(table), written: new Date(), ...header }),
  );
  const values = (bind: Bind): string[] =>
    COLUMNS.map((name) => (name === 'build' ? bind(header.build) : name === 'x1' ? bind(header.end) : '0'));
  return table.run((bind) => `INSERT INTO ${table.index} (${COLUMNS}, note) SELECT ${values(bind)}, ${bind(note)}`);
}

/** The newest header, or nothing before the first build has ended. */
export async function readHeader(table: Table): Promise<Header | undefined> {
  const { index } = table;
  const [row] = await table
    .run(() => `SELECT i.note AS note FROM ${index} AS i WHERE i.id = 0 ORDER BY i.build DESC, i.x1 DESC LIMIT 1`)
    .catch((error) => {
      const message = `${error?.message}`;
      if (error?.code === '42P01' || /Table with name .* does not exist|UNKNOWN_TABLE|Unknown table/s.test(message))
        return [];
      if (error?.code === '42703' || /Binder Error|UNKNOWN_IDENTIFIER|cannot be resolved/.test(message))
        throw new Error(`index must name a table that buildSeriesIndex made, and ${index} is another`, {
          cause: error,
        });
      throw error;
    });
  if (!row) return undefined;
  const { version, series, written: _, ...header } = JSON.parse(decodeURIComponent(`${row.note}`));
  if (version !== VERSION)
    throw new Error(`The index ${index} has version ${quote(version)}, and this aquanim reads ${VERSION}`);
  if (series !== seriesOf(table))
    throw new Error(`The index ${index} was built for ${series}. Name another, or drop it`);
  return header;
}
