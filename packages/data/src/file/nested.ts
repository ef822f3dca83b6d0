import { quote, refuse } from '@aquanim/core/input';
import { listed, settle, type ReadReport } from '../report';
import { checkShape } from './limits';

export type Json = Record<string, unknown>;
type Items = readonly unknown[];

const MOST_NESTING = 200;

export const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && !!value && !Array.isArray(value);
export const isNested = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isRows = (value: unknown): value is object[] => Array.isArray(value) && value.every(isNested);

/** Throws for JSON so deep that walking it would overflow the stack. */
export function checkNesting(text: string): void {
  let [depth, deepest, isQuoted] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '\\') i++;
    else if (char === '"' || char === '\n') isQuoted = char === '"' && !isQuoted;
    else if (isQuoted) continue;
    else if (char === '[' || char === '{') deepest = Math.max(deepest, ++depth);
    else if (char === ']' || char === '}') depth--;
  }
  if (deepest > MOST_NESTING) {
    throw new RangeError(`The JSON is nested ${deepest} deep, over the limit of ${MOST_NESTING}. Flatten it first.`);
  }
}

/** An inner item with its parent's fields. Its own keys follow the list's where they would clash, or are places. */
function joined(parent: readonly [string, unknown][], list: string, item: object): Json {
  const own = Object.entries(item).map(([key, value]) => {
    if (Array.isArray(item)) return [`${list}.${+key + 1}`, value];
    return [parent.some(([taken]) => taken === key) ? `${list}.${key}` : key, value];
  });
  return Object.fromEntries([...parent, ...own]);
}

/** The rows of an object whose keys are names or times, each with the same kind of rows under it. */
export function keyedRows(object: Json): Json[] | undefined {
  const entries = Object.entries(object);
  const holdsRows = (value: unknown): boolean =>
    isRows(value) || (isRecord(value) && Object.values(value).some(isRows));
  if (entries.length < 2 || !entries.every(([, value]) => holdsRows(value))) return undefined;
  const lists = entries.map(([, value]) => [value].flat() as object[]);
  const [first, ...rest] = lists.filter((list) => list.length > 0).map(([item]) => Object.keys(item));
  const isAlike = (keys: string[]): boolean =>
    keys.filter((key) => first.includes(key)).length > Math.max(keys.length, first.length) / 2;
  if (!first || !rest.every(isAlike)) return undefined;
  return rest.length > 0
    ? entries.flatMap(([key], i) => lists[i].map((item) => joined([['key', key]], 'item', item)))
    : undefined;
}

/** How many rows the records hold under each key, most first. */
function innerLists(records: Items): [key: string, count: number][] {
  const counts = new Map<string, number>();
  for (const record of records) {
    if (!isRecord(record)) continue;
    for (const key in record) {
      const list = record[key];
      if (isRows(list) && list.length > 0) counts.set(key, (counts.get(key) ?? 0) + list.length);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function spreadOver(records: Items, [key, count]: [string, number]): Items {
  checkShape(
    count,
    records.reduce((most: number, record) => Math.max(most, Object.keys(record ?? {}).length), 0),
  );
  const rows = records.flatMap((record): unknown[] => {
    if (!isRecord(record)) return [record];
    const { [key]: list, ...fields } = record;
    if (!isRows(list)) return [list == null ? fields : record];
    return list.length > 0 ? list.map((item) => joined(Object.entries(fields), key, item)) : [fields];
  });
  // Lists that were beside this one stay in their cells: spreading them too would pair up unrelated items.
  const beside = new Set(innerLists(records).map(([each]) => each));
  const deeper = innerLists(rows).find(([inner]) => !beside.has(inner));
  return deeper ? spreadOver(rows, deeper) : rows;
}

/** Where records hold lists of rows, a row for each inner item, with its parent's fields. */
export function unnested(records: Items, given: string | null | undefined, report: ReadReport): Items {
  const lists = innerLists(records);
  if (lists.length === 0 && given == null) return records;
  const keys = lists.map(([key]) => key);
  const chosen = settle<string | null>(report, {
    option: 'unnest',
    given,
    guess: keys[0],
    choices: [null, ...keys],
    doubt: keys.length > 1 && `There are also lists in ${listed(keys.slice(1))}.`,
    say: (value) => (value === null ? 'Each object is one row.' : `Each item of ${quote(value)} is a row.`),
  });
  if (chosen === null) return records;
  return spreadOver(
    records,
    lists[keys.indexOf(chosen)] ?? refuse('unnest', `the key of a list (${listed(keys)})`, given),
  );
}
