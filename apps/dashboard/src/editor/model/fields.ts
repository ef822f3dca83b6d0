import type { StoryboardMark, StoryboardSelector, StoryboardValue } from 'aquanim/core';

export type Marks = readonly StoryboardMark[];

export const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];

/** Splits items by a key, in order of first appearance. */
export function splitBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const parts = new Map<unknown, T[]>();
  for (const item of items) if (!parts.get(keyOf(item))?.push(item)) parts.set(keyOf(item), [item]);
  return [...parts.values()];
}

export function isWithin(some: Marks, all: Marks): boolean {
  const members = new Set(all);
  return some.every((mark) => members.has(mark));
}

export const isSame = (a: Marks, b: Marks = []): boolean => a.length === b.length && isWithin(a, b);

/** At most `count` items, evenly spread. */
export const sampled = <T>(items: readonly T[], count: number): readonly T[] =>
  items.length <= count
    ? items
    : Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);

/** A field of a mark, as a storyboard reads it. */
export function valueOf({ mark, datum, box }: StoryboardMark, field: string): StoryboardValue | undefined {
  if (field === '$key') return mark.key;
  if (field === '$x') return Math.round(box.x + box.width / 2);
  if (field === '$y') return Math.round(box.y + box.height / 2);
  const read = (from: unknown, key: string): unknown => (from as Record<string, unknown> | undefined)?.[key];
  const value = read(datum, field) ?? field.split('.').reduce(read, datum);
  if (value instanceof Date) return value.toJSON() ?? undefined;
  const isPlain = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return isPlain ? (value as StoryboardValue) : undefined;
}

export const valuesOf = (marks: Marks, field: string): (StoryboardValue | undefined)[] =>
  distinct(marks.map((mark) => valueOf(mark, field)));

/** Enough marks to meet every field. */
const SAMPLED = 200;

/** The fields of some marks, with the columns of a datum's `row`. With a type, those of that type. */
export function fieldsOf(marks: Marks, type?: 'number' | 'string'): string[] {
  const fields = sampled(marks, SAMPLED).flatMap((mark) => {
    const datum = Object(mark.datum) as { row?: object };
    return [...Object.keys(datum), ...Object.keys(datum.row ?? {}).map((column) => `row.${column}`)].filter((field) =>
      type ? typeof valueOf(mark, field) === type : valueOf(mark, field) !== undefined,
    );
  });
  return distinct(fields);
}

/** The fields that name some of the marks and not others. */
export const namingFieldsOf = (marks: Marks): string[] =>
  fieldsOf(marks, 'string').filter((field) => !field.startsWith('row.') && valuesOf(marks, field).length > 1);

/** The fields that have one value in all the marks. */
export const sharedBy = (marks: Marks, fields: readonly string[]): string[] =>
  fields.filter((field) => {
    const [value, ...others] = valuesOf(marks, field);
    return value !== undefined && others.length === 0;
  });

/** How many times the least size of a field goes into the greatest. Zero is left out, as in a time from a field. */
export function spreadOf(marks: Marks, field: string): number {
  const sizes = marks.map((mark) => Math.abs(Number(valueOf(mark, field)))).filter((size) => size > 0);
  sizes.sort((a, b) => a - b);
  return sizes.at(-1)! / sizes[0] || 1;
}

const oneOrList = <T>(values: T[]): T | T[] => (values.length === 1 ? values[0] : values);

/** A selector of just these marks. It goes by fields where it can, so that it suits other data too, and else by keys. */
export function selectorOf(marks: Marks, all: Marks): string | StoryboardSelector {
  const roles = distinct(marks.map(({ role }) => role!));
  const role = oneOrList(roles);
  const peers = all.filter((mark) => roles.includes(mark.role!));
  if (peers.length === marks.length) return typeof role === 'string' ? role : { role };
  const fields = namingFieldsOf(peers);
  const pairs = fields.flatMap((field, i) => fields.slice(i + 1).map((other) => [field, other]));
  const isExact = (some: string[]): boolean => {
    const allowed = some.map((field) => new Set(valuesOf(marks, field)));
    const met = peers.filter((mark) => some.every((field, i) => allowed[i].has(valueOf(mark, field))));
    return met.length === marks.length && !allowed.some((values) => values.has(undefined));
  };
  const size = (some: string[]): number => some.reduce((sum, field) => sum + valuesOf(marks, field).length, 0);
  const exact = [...fields.map((field) => [field]), ...pairs].filter(isExact);
  const [chosen = ['$key']] = exact.sort((a, b) => size(a) - size(b));
  const conditions = chosen.map((field) => [field, oneOrList(valuesOf(marks, field))]);
  return { role, datum: Object.fromEntries(conditions) };
}
