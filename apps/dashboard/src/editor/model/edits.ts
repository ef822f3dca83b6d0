// Each edit touches only the keys that it names, so that whatever else a storyboard holds is saved as it came.
import type { Storyboard, StoryboardEffect, StoryboardScale, StoryboardUnit } from 'aquanim/core';
import { distinct, spreadOf, type Marks } from './fields';
import type { Group, Track } from './tracks';

/** What a unit or an effect has where it says nothing. */
export const DEFAULT_MS = 300;
const DEFAULT_CAP_MS = 10_000;
export const effectsOf = ({ effects = [{ type: 'fade' }] }: StoryboardUnit): readonly StoryboardEffect[] => effects;

/** Sets keys, and takes away those that are set to undefined. */
export const patched = <T extends object>(object: T, changes: Partial<T>): T =>
  Object.fromEntries(Object.entries({ ...object, ...changes }).filter(([, value]) => value !== undefined)) as T;

export const replaced = <T>(list: readonly T[], index: number, ...items: T[]): T[] => [
  ...list.slice(0, index),
  ...items,
  ...list.slice(index + 1),
];

export function moved<T>(list: readonly T[], from: number, to: number): T[] {
  const next = replaced(list, from);
  next.splice(to, 0, list[from]);
  return next;
}

/** A storyboard with other units. One whose target is gone, or is now later, counts from the previous unit. */
export function withUnits(json: Storyboard, units: readonly StoryboardUnit[]): Storyboard {
  const isLed = ({ align, start }: StoryboardUnit, i: number): boolean =>
    !align || (start !== 'absolute' && units.slice(0, i).some(({ name }) => name === align.unit));
  return { ...json, units: units.map((unit, i) => (isLed(unit, i) ? unit : patched(unit, { align: undefined }))) };
}

/** Replaces a unit. Those that are aligned on it follow a change of its name. */
export function withUnit(json: Storyboard, index: number, unit: StoryboardUnit): Storyboard {
  const { name } = json.units[index];
  const follow = (other: StoryboardUnit) =>
    unit.name && other.align && other.align.unit === name
      ? { ...other, align: { ...other.align, unit: unit.name } }
      : other;
  return withUnits(json, replaced(json.units.map(follow), index, unit));
}

export const withEffect = (
  unit: StoryboardUnit,
  index: number,
  changes: Partial<StoryboardEffect>,
): StoryboardUnit => ({
  ...unit,
  effects: replaced(effectsOf(unit), index, patched(effectsOf(unit)[index], changes)),
});

export const withGrouping = (
  unit: StoryboardUnit,
  level: number,
  changes: Partial<NonNullable<StoryboardUnit['groupBy']>[number]>,
): StoryboardUnit => ({ ...unit, groupBy: replaced(unit.groupBy!, level, patched(unit.groupBy![level], changes)) });

/** Moves a group among its siblings. A level has one order, so the same values move in every other group too. */
export function withGroupMoved(
  { unit, keyframes }: Track,
  siblings: readonly Group[],
  from: number,
  to: number,
): StoryboardUnit {
  const { level } = siblings[0];
  const { sort } = unit.groupBy![level];
  // A list finds groups by their text, the one without a value included.
  const keyOf = (key: Group['key']) => key ?? 'undefined';
  const queue = moved(siblings, from, to).map(({ key }) => keyOf(key));
  const own = new Set(queue.map(String));
  const all = typeof sort === 'object' ? sort : distinct(keyframes.map(({ keys }) => keyOf(keys[level])));
  const order = all.map((key) => (own.has(`${key}`) && queue.length > 0 ? queue.shift()! : key));
  return withGrouping(unit, level, { sort: order, sortBy: undefined, seed: undefined });
}

const times = (ms: number, factor: number): number => +(ms * factor).toFixed(Math.abs(ms * factor) < 100 ? 1 : 0);

/** The shortest that a time can be. */
export const leastOf = (time: number | StoryboardScale): number =>
  typeof time === 'number' ? time : (time.min ?? DEFAULT_MS);

export const capOf = (scale: StoryboardScale): number => scale.max ?? Math.max(leastOf(scale), DEFAULT_CAP_MS);

/** The longest that a time is for any of some marks. */
export const mostOf = (time: number | StoryboardScale, marks: Marks): number =>
  typeof time === 'number' ? time : Math.min(leastOf(time) * spreadOf(marks, time.field), capOf(time));

/** A time in proportion to a field, or to none, that is at its longest as long as before. */
export function boundTo(time: number | StoryboardScale, field: string, marks: Marks): number | StoryboardScale {
  const most = Math.round(mostOf(time, marks));
  if (!field) return most;
  const max = most > 0 ? most : DEFAULT_MS;
  return { field, min: Math.min(+(max / spreadOf(marks, field)).toPrecision(3), max), max };
}

export function scaled(time: number | StoryboardScale, factor: number): number | StoryboardScale {
  if (typeof time === 'number') return times(time, factor);
  return patched(time, { min: times(leastOf(time), factor), max: time.max && times(time.max, factor) });
}

/** Makes every time inside a unit longer or shorter. */
export const stretched = (unit: StoryboardUnit, factor: number): StoryboardUnit =>
  patched(unit, {
    groupBy: unit.groupBy?.map((grouping) =>
      patched(grouping, { delay: grouping.delay && times(grouping.delay, factor) }),
    ),
    effects: effectsOf(unit).map((effect) =>
      patched(effect, {
        duration: scaled(effect.duration ?? DEFAULT_MS, factor),
        offset: effect.offset && scaled(effect.offset, factor),
      }),
    ),
  });
