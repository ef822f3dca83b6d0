import { accessor, quote, refuse, toName, toNumber, type Field } from '../input';
import { checkCount, type SharesItem } from './state';
import { groupBy } from './tree';

/** Where a chart of shares finds its items. */
export interface SharesFields<Row> {
  /** The rows. Those with one name in one group add up. */
  data: readonly Row[] | null | undefined;
  /** What names an item. */
  name: Field<Row>;
  /** Its amount, 0 or more. Left out, rows are counted. */
  value?: Field<Row>;
  /** Its group, or a list of groups, outermost first. */
  group?: Field<Row> | readonly Field<Row>[];
  /** Gives items their places by this amount and not by `value`, so that the places are the same whatever came before. */
  arrangeBy?: Field<Row>;
}

export interface Tallied extends SharesItem {
  name: string;
  path: string[];
  rows: unknown[];
}

/** Adds rows up by group and name. A row whose group is missing stays in the group above. */
export function tallyShares<Row>(fields: SharesFields<Row>): { items: Tallied[]; skipped: number } {
  const data = fields.data ?? [];
  if (!Array.isArray(data)) refuse('data', 'a list of rows', data);
  const nameOf = accessor('name', fields.name, data);
  const [valueOf, basisOf] = (['value', 'arrangeBy'] as const).map((field) =>
    fields[field] === undefined ? undefined : accessor(field, fields[field], data),
  );
  const groups = ([fields.group ?? []].flat() as Field<Row>[]).map((field) => accessor('group', field, data));
  const byId = new Map<string, Tallied>();
  let skipped = 0;
  for (let i = 0; i < data.length; i++) {
    const row: Row = data[i];
    const name = toName(nameOf(row, i));
    const value = valueOf ? toNumber(valueOf(row, i)) : 1;
    if (value < 0) refuse(`value in row ${i} (${quote(name)})`, '0 or more', value);
    if (name === undefined || !(value >= 0)) {
      skipped++;
      continue;
    }
    const path = groups.flatMap((groupOf) => toName(groupOf(row, i)) ?? []);
    const id = JSON.stringify([...path, name]);
    const item = byId.get(id) ?? { key: id, name, path, value: 0, rows: [] };
    checkCount('data', byId.set(id, item).size);
    item.value += value;
    if (basisOf) item.basis = (item.basis ?? 0) + (toNumber(basisOf(row, i)) || 0);
    item.rows.push(row);
  }
  const items = [...byId.values()];
  // A name that is in one group only is its own key, so that its liquid is the same under another grouping.
  for (const [name, [item, twin]] of groupBy(items, (each) => each.name)) if (!twin) item.key = name;
  return { items, skipped };
}
