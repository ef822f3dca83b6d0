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
const PLACES: Record<string, string> = { $key: 'mark', $x: 'place across', $y: 'place down' };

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

export const orderText = (scene: Scene, groupBy: readonly StoryboardGrouping[]): string =>
  `by ${groupBy.map(({ field }) => fieldText(scene, field)).join(', then ')}`;

/** What some marks have in common. */
export function marksText(scene: Scene, marks: Marks): string {
  const roles = distinct(marks.map(({ role }) => role ?? 'other'));
  const shared = sharedBy(marks, scene.naming)
    .map((field) => (scene.isAmbiguous ? `${fieldText(scene, field)} ` : '') + valueText(valueOf(marks[0], field)))
    .join(' · ');
  if (roles.join() !== 'data') return [rolesText(roles), shared].filter(Boolean).join(' · ');
  return shared || (marks.length === scene.data.length ? 'All the data' : counted(marks.length, 'mark'));
}

export function trackText({ name, select }: StoryboardUnit): string {
  if (name) return name;
  const { role = 'everything', datum = {} } = typeof select === 'string' ? { role: select } : select;
  const conditions = Object.entries(datum).map(([field, condition]) => {
    if (typeof condition !== 'object') return field === '$key' ? '1 mark' : valueText(condition);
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
