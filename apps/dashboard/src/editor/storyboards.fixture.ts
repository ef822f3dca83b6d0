// Valid version 1 storyboards, with every key of the format. Some of their parts suit stacked bars, and some no chart.
import fc from 'fast-check';

const some = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const mostly = (usual, rare) => fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...rare));
const listOf = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });

const field = mostly(['category', 'series', 'value', '$key', '$x'], ['row.mass', '__proto__', 'storyboard.units[0].']);
const time = mostly([0, 40, 333.25, 1200], [1e-7, 1e21, 1e308]);
const gap = mostly([0, 80, -150, 0.125], [-1e9, 1e308]);
const start = fc.constantFrom('with previous', 'after previous', 'absolute');
const plain = mostly(['2020', 2021, 'Coal', 'Wind'], ['', true, 'é "\\\n</b>\u2028']);
const role = mostly(['data', 'axis', 'legend'], ['constructor', 'cell']);
const scale = some({ field: mostly(['value', 'share'], ['series', 'mass']) }, { min: time, max: time });
const condition = fc.oneof(plain, listOf(plain), some({}, { min: gap, max: gap }));
const selector = some(
  {},
  { role: fc.oneof(role, listOf(role)), datum: fc.dictionary(field, condition, { maxKeys: 1, noNullPrototype: true }) },
);
const sort = fc.oneof(fc.constantFrom('ascending', 'descending', 'random'), listOf(plain));
const grouping = some({ field }, { start, delay: gap, sort, sortBy: field, seed: fc.integer() });
const effect = some(
  { type: fc.constantFrom('fill', 'drain', 'fade', 'grow', 'wipe', 'circle', 'wheel') },
  {
    out: fc.boolean(),
    from: fc.constantFrom('left', 'right', 'top', 'bottom'),
    scope: fc.constantFrom('mark', 'group'),
    duration: fc.oneof(time, time, scale),
    easing: fc.constantFrom('linear', 'ease-in', 'ease-out', 'ease-in-out', 'bounce'),
    start,
    offset: fc.oneof(gap, gap, scale),
  },
);
const unit = some(
  { select: fc.oneof(fc.constant('data'), role, selector) },
  {
    name: fc.constant('unit'),
    groupBy: listOf(grouping, 0),
    effects: listOf(effect),
    start,
    offset: gap,
    align: some({}, { by: fc.constantFrom('unit', 'group') }),
    optional: fc.boolean(),
  },
);

export const storyboards = fc.array(unit, { minLength: 1, maxLength: 4 }).map((drafts) => {
  const units = drafts.map(({ align, ...unit }, i) => {
    const target = drafts.slice(0, i).findLastIndex(({ name }) => name);
    const isAligned = align && target >= 0 && unit.start !== 'absolute';
    return {
      ...unit,
      ...(unit.name && { name: `unit ${i}` }),
      ...(isAligned && { align: { unit: `unit ${target}`, ...align } }),
    };
  });
  return { version: 1, units };
});
