import type { StoryboardGrouping, StoryboardStart, StoryboardUnit, StoryboardValue } from 'aquanim/core';
import { distinct, sharedBy, valueOf, type Marks } from './fields';
import type { Scene } from './scene';

export const STARTS: Record<StoryboardStart, string> = {
  'with previous': 'With previous',
  'after previous': 'After previous',
  absolute: 'From the start',
};

const ROLES: Record<string, string> = {
  axis: 'axes',
  label: 'labels',
  value: 'values',
  guide: 'guides',
  note: 'notes',
  edge: 'edges',
  link: 'links',
};
const PLACES: Record<string, string> = { key: 'mark', $key: 'mark', $x: 'place across', $y: 'place down' };

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
export const timeText = (ms: number): string =>
  Math.abs(ms) < 1000 ? `${+ms.toFixed(1)} ms` : `${+(ms / 1000).toFixed(2)} s`;
export const rolesText = (roles: readonly string[]): string =>
  capital(roles.map((role) => (Object.hasOwn(ROLES, role) ? ROLES[role] : role)).join(', '));

/** A value in few letters. A date is stored as its ISO text. */
export const valueText = (value: StoryboardValue | undefined): string =>
  typeof value === 'number' ? `${+value.toPrecision(8)}` : `${value ?? 'Others'}`.replace(/T00:00:00\.000Z$/, '');

/** A field by the name that the person knows: the column that it comes from, if a prop says. */
export function fieldText({ props }: Scene, field: string): string {
  if (Object.hasOwn(PLACES, field)) return PLACES[field];
  if (field === 'label' && 'bins' in props) return 'bin';
  const column = props[field] ?? (field === 'group' ? props.color : undefined);
  return typeof column === 'string' && field !== 'label' ? column : field.replace(/^row\./, '');
}

/** The words for a rising order and for a falling one. */
const DIRECTIONS: Record<string, string[]> = {
  $x: ['left to right', 'right to left'],
  $y: ['top to bottom', 'bottom to top'],
};

export function orderText(scene: Scene, groupBy: readonly StoryboardGrouping[]): string {
  const [{ sortBy, sort }] = groupBy;
  if (!sortBy) return `by ${groupBy.map(({ field }) => fieldText(scene, field)).join(', then ')}`;
  const words = DIRECTIONS[sortBy] ?? ['least', 'greatest'].map((end) => `${end} ${fieldText(scene, sortBy)} first`);
  return words[+(sort === 'descending')];
}

/** What some marks have in common. */
export function marksText(scene: Scene, marks: Marks): string {
  const roles = distinct(marks.map(({ role }) => role ?? 'other'));
  const shared = sharedBy(marks, scene.naming)
    .map((field) => (scene.isAmbiguous ? `${fieldText(scene, field)} ` : '') + valueText(valueOf(marks[0], field)))
    .join(' · ');
  if (roles.join() !== 'data') return [rolesText(roles), shared].filter(Boolean).join(' · ');
  if (shared) return shared;
  if (marks.length === scene.data.length) return 'All the data';
  return marks.length === 1 && !marks[0].datum ? capital(marks[0].mark.key) : counted(marks.length, 'mark');
}

export function trackText({ name, select }: StoryboardUnit): string {
  if (name) return name;
  const { role = 'everything', datum = {} } = typeof select === 'string' ? { role: select } : select;
  const conditions = Object.entries(datum).map(([field, condition]) => {
    if (typeof condition !== 'object') return valueText(condition);
    if (!Array.isArray(condition)) return `a range of ${field}`;
    if (field === '$key') return counted(condition.length, 'mark');
    return condition.length > 2
      ? `${valueText(condition[0])} and ${condition.length - 1} more`
      : condition.map(valueText).join(', ');
  });
  return (
    [...(role === 'data' && conditions.length > 0 ? [] : [rolesText([role].flat())]), ...conditions].join(' · ') ||
    'Nothing'
  );
}
