import { contains, type Rect } from '../liquid/rect';
import { markBox, middleOf, type Leaf, type MeasureText } from '../marks/bounds';
import type { Mark } from '../marks/mark';
import type { StoryboardValue } from './storyboard';

/** A mark as a storyboard sees it. */
export interface StoryboardMark {
  /** The mark in the still picture. */
  mark: Exclude<Mark, { type: 'group' }>;
  /** Its role, or that of the group that holds it. `'data'` for a bar, a cell or a point. */
  role: string | undefined;
  /** Its datum. A label or an outline has that of the mark that it belongs to. */
  datum: unknown;
  /** The pixels that it spans. */
  box: Rect;
}

export interface Actor extends StoryboardMark {
  /** The data mark that a label or an outline belongs to. */
  owner?: Actor;
}

const DATA_ROLES = ['liquid', 'bar', 'mark', 'line', 'node'];
/** Each mark is timed and drawn by itself, and more than this would hang the page. */
const MOST_MARKS = 200_000;
const ATTACHED_ROLES = ['label', 'value', 'edge', 'image', 'cue'];

/** The marks that a storyboard can move, in the order that they are painted. */
export function castOf(marks: readonly Mark[], measure: MeasureText): Actor[] {
  const cast: Actor[] = [];
  const visit = (mark: Mark, outer?: Pick<Leaf, 'role' | 'datum'>): void => {
    const { role = outer?.role, datum = outer?.datum } = mark;
    if (mark.opacity === 0) return;
    if (mark.type === 'group') return mark.marks.forEach((inner) => visit(inner, { role, datum }));
    if (cast.length === MOST_MARKS) throw new RangeError('A storyboard can move a chart of at most 200,000 marks');
    const box = markBox(mark, measure);
    if (box) cast.push({ mark, role: DATA_ROLES.includes(role!) ? 'data' : role, datum, box });
  };
  for (const mark of marks) visit(mark);

  const data = cast.filter(({ role }) => role === 'data');
  const byKey = new Map(data.map((actor) => [actor.mark.key, actor]));
  const byDatum = new Map(data.filter(({ datum }) => datum instanceof Object).map((actor) => [actor.datum, actor]));
  for (const actor of cast) {
    if (!ATTACHED_ROLES.includes(actor.role!)) continue;
    const { x, y } = middleOf(actor.box);
    actor.owner = byKey.get(actor.mark.key) ?? byDatum.get(actor.datum) ?? data.find(({ box }) => contains(box, x, y));
    actor.datum ??= actor.owner?.datum;
  }
  return cast;
}

/** A field of a mark's datum, with dots for nested ones. Undefined where it has no plain value. */
export function valueOf({ mark, datum, box }: StoryboardMark, field: string): StoryboardValue | undefined {
  if (field === '$key') return mark.key;
  if (field === '$x' || field === '$y') return Math.round(middleOf(box)[field === '$x' ? 'x' : 'y']);
  const read = (from: unknown, key: string): unknown => (from as Record<string, unknown> | undefined)?.[key];
  const value = read(datum, field) ?? field.split('.').reduce(read, datum);
  if (value instanceof Date) return value.toJSON() ?? undefined;
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    ? (value as StoryboardValue)
    : undefined;
}

/** The fields that have a plain value in some of the marks. */
export function fieldsOf(marks: readonly StoryboardMark[]): string[] {
  const fields = new Set<string>();
  for (const mark of marks) {
    for (const field of Object.keys(mark.datum ?? {})) {
      if (!fields.has(field) && valueOf(mark, field) !== undefined) fields.add(field);
    }
  }
  return [...fields];
}

/** Splits items by a key, in order of first appearance. */
export function partition<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const parts = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!parts.get(key)?.push(item)) parts.set(key, [item]);
  }
  return parts;
}
