import { oneOf, refuse } from '../input/errors';
import { EASINGS } from './easings';
import type { Storyboard } from './storyboard';

type Check = (path: string, value: unknown) => unknown;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const is =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (path, value) =>
    test(value) || refuse(path, expected, value);

const among =
  (...choices: unknown[]): Check =>
  (path, value) =>
    oneOf(path, value, choices);

const listOf =
  (check: Check, least = 1): Check =>
  (path, value) => {
    if (!Array.isArray(value) || value.length < least) refuse(path, least ? 'a list of 1 or more' : 'a list', value);
    for (let i = 0; i < value.length; i++) check(`${path}[${i}]`, value[i]);
  };

/** Refuses unknown keys too, since a misspelt one would otherwise do nothing and say nothing. */
const shape =
  (required: Record<string, Check>, optional: Record<string, Check> = {}): Check =>
  (path, value) => {
    if (!isObject(value)) refuse(path, 'an object', value);
    for (const key in required) required[key](`${path}.${key}`, value[key]);
    for (const key in value) {
      oneOf(`each key of ${path}`, key, Object.keys({ ...required, ...optional }));
      if (value[key] !== undefined) optional[key]?.(`${path}.${key}`, value[key]);
    }
  };

const either =
  (test: (value: unknown) => boolean, yes: Check, no: Check): Check =>
  (path, value) =>
    (test(value) ? yes : no)(path, value);

const text = is('a name', (value) => typeof value === 'string' && value !== '');
const flag = among(true, false);
const number = is('a number', Number.isFinite);
const time = is('a number of milliseconds, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0);
const plain = is('text, a number or a boolean', (value) => ['string', 'number', 'boolean'].includes(typeof value));
const start = among('with previous', 'after previous', 'absolute');
const scale = shape({ field: text }, { min: time, max: time });
const condition = either(
  Array.isArray,
  listOf(plain),
  either(isObject, shape({}, { min: number, max: number }), plain),
);

const datum: Check = (path, value) => {
  if (!isObject(value)) refuse(path, 'an object', value);
  for (const field in value) condition(`${path}.${field}`, value[field]);
};

const grouping = shape(
  { field: text },
  {
    start,
    delay: number,
    sort: either(Array.isArray, listOf(plain), among('ascending', 'descending', 'random')),
    sortBy: text,
    seed: is('a whole number', Number.isInteger),
  },
);

const effect = shape(
  { type: among('fill', 'drain', 'fade', 'grow', 'wipe', 'circle', 'wheel') },
  {
    out: flag,
    from: among('left', 'right', 'top', 'bottom'),
    scope: among('mark', 'group'),
    duration: either(isObject, scale, time),
    easing: among(...Object.keys(EASINGS)),
    start,
    offset: either(isObject, scale, number),
  },
);

const selector = shape({}, { role: either(Array.isArray, listOf(text), text), datum });

const unit = shape(
  {
    select: either(
      isObject,
      selector,
      is('a role or a selector', (value) => typeof value === 'string'),
    ),
  },
  {
    name: text,
    groupBy: listOf(grouping, 0),
    effects: listOf(effect),
    start,
    offset: number,
    align: shape({ unit: text }, { by: among('unit', 'group') }),
    optional: flag,
  },
);

/** Several times what any storyboard needs. */
const MOST_LEVELS = 32;

/** Goes level by level, since recursion, even to quote a value, would overflow the stack. */
function checkDepth(json: unknown): void {
  let level = [json];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MOST_LEVELS) throw new RangeError(`storyboard is nested more than ${MOST_LEVELS} levels deep`);
    level = [...new Set(level)].flatMap((value) => (typeof value === 'object' && value ? Object.values(value) : []));
  }
}

/** Returns parsed JSON as a `Storyboard`, or throws with the path of its first fault. */
export function checkStoryboard(json: unknown): Storyboard {
  checkDepth(json);
  shape({ version: among(1), units: listOf(unit, 0) })('storyboard', json);
  const names: string[] = [];
  (json as Storyboard).units.forEach(({ name, align, start }, i) => {
    const path = `storyboard.units[${i}]`;
    if (align && !names.includes(align.unit)) refuse(`${path}.align.unit`, 'the name of an earlier unit', align.unit);
    if (align && start === 'absolute') refuse(`${path}.start`, 'with or after previous, since it has an align', start);
    if (name === undefined) return;
    if (names.includes(name)) refuse(`${path}.name`, 'a name that no other unit has', name);
    names.push(name);
  });
  return json as Storyboard;
}
