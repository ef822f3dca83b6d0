import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkLaws } from '../liquid/laws';
import { zoom } from '../liquid/zoom';
import { align } from './align';
import { empty, fill } from './fill';
import { reshape } from './reshape';
import { sequence } from './sequence';
import { shift } from './shift';
import { shiftSegments } from './shift-segments';
import { transfer } from './transfer';

const rect = (x, y, width, height) => ({ x, y, width, height });
const rectsOf = (frame, key = 'liquid') => frame.liquids.find((liquid) => liquid.key === key).rects;
const guide = (frame, key) => frame.guides.find((each) => each.key === key).paths;

test('filling marks the starting level, and emptying the target level', () => {
  const [low, high] = [rect(0, 0, 2, 1), rect(0, 0, 2, 5)];
  for (const block of [fill(low, high), empty(high, low)]) {
    expect(block.stages[0].changes).toBe('amount');
    expect(rectsOf(block.at(0.5))).toEqual([rect(0, 0, 2, 3)]);
    expect(guide(block.at(0.5), 'level')).toEqual([[0, 1, 2, 1]]);
    expect(guide(block.at(0.5), 'container')).toEqual([[0, 0, 2, 0, 2, 5, 0, 5, 0, 0]]);
  }
});

test('a wide container falls by less than a narrow one rises', () => {
  const { at } = transfer([rect(0, 0, 4, 2), rect(5, 0, 1, 0)], [rect(0, 0, 4, 1), rect(5, 0, 1, 4)]);
  expect(rectsOf(at(0.5))).toEqual([rect(0, 0, 4, 1.5), rect(5, 0, 1, 2)]);
});

test('a segment that is piped to the bottom splits, and lifts those between', () => {
  const [a, b, c] = [1, 2, 4].map((size, i) => ({ key: 'abc'[i], size }));
  const frame = shiftSegments(rect(0, 0, 1, 7), [a, b, c], [c, a, b]).at(0.5);
  expect(rectsOf(frame, 'c')).toEqual([rect(0, 0, 1, 2), rect(0, 5, 1, 2)]);
  expect(rectsOf(frame, 'a')).toEqual([rect(0, 2, 1, 1)]);
  expect(rectsOf(frame, 'b')).toEqual([rect(0, 3, 1, 2)]);
});

test('align keeps both orders, and as many places as a table of common subsequences finds', () => {
  const names = fc.array(fc.constantFrom(...'abcde'), { maxLength: 8 });
  const longest = (a, b) =>
    !a.length || !b.length
      ? 0
      : a[0] === b[0]
        ? 1 + longest(a.slice(1), b.slice(1))
        : Math.max(longest(a.slice(1), b), longest(a, b.slice(1)));
  fc.assert(
    fc.property(names, names, (from, to) => {
      const places = align(from, to);
      expect(places.filter((place) => place.from >= 0).map((place) => place.name)).toEqual(from);
      expect(places.filter((place) => place.to >= 0).map((place) => place.name)).toEqual(to);
      expect(places).toHaveLength(from.length + to.length - longest(from, to));
    }),
  );
});

test.each([
  [() => fill(rect(0, 0, 1, 2), rect(0, 0, 1, 1)), 'To fill, the area of to must be at least 2, got 1'],
  [() => empty(rect(0, 0, 1, 1), rect(0, 0, 1, 2)), 'To empty, the area of to must be at most 1, got 2'],
  [() => fill(rect(0, 0, 1, 1), rect(0, 0, 2, 2)), 'from and to must share three edges'],
  [() => shift(rect(0, 0, 1, 1), rect(0, 3, 2, 1)), 'to.width must be 1, as in from (or use reshape), got 2'],
  [() => shift(rect(0, 0, 1, 1), rect(0, 3, 1, 1), { duration: -1 }), 'duration must be a number above 0'],
  [() => transfer([rect(0, 0, 1, 1)], [rect(0, 0, 1, 2)]), 'The area of to must be 1, the area of from, got 2'],
  [() => transfer([rect(0, 0, 1, 1)], []), 'to must be a list of 1'],
  [() => transfer([rect(0, 0, 1, 2), rect(0, 0, 1, 0)], [rect(0, 0, 1, 0), rect(0, 0, 1, 2)]), 'containers share'],
  [() => shiftSegments(rect(0, 0, 1, 9), [{ key: 'a', size: 1 }], []), 'The size of "a" in to must be 1'],
  [() => shiftSegments(rect(0, 0, 1, 1), [{ key: 'a', size: 2 }], [{ key: 'a', size: 2 }]), 'at least 2, got 1'],
  [() => sequence(), '1 or more'],
  [() => sequence([shift(rect(0, 0, 1, 1), rect(0, 3, 1, 1))]), 'Step 1 of a sequence must be a transition'],
])('bad input is refused: %#', (make, message) => expect(make).toThrow(message));

describe('sequence', () => {
  const [a0, a1, b0, b1] = [rect(0, 0, 1, 1), rect(0, 3, 1, 1), rect(5, 0, 1, 4), rect(5, 0, 4, 1)];

  test('shares one view, and shows each liquid before and after its own step', () => {
    const joined = sequence(shift(a0, a1, { key: 'a' }), reshape(b0, b1, { key: 'b' }));
    expect(joined.stages.map((stage) => stage.name)).toEqual(['shift', 'reshape']);
    expect(joined.at(0).view).toEqual(joined.at(1).view);
    expect(rectsOf(joined.at(0), 'b')).toEqual([b0]);
    expect(rectsOf(joined.at(1), 'a')).toEqual([a1]);
  });

  test('joins with zooms where a step moves its own view', () => {
    const lookAway = zoom(reshape(b0, b0, { key: 'b' }).at(0), rect(0, 0, 50, 50));
    const joined = sequence(lookAway, shift(a0, a1, { key: 'a' }));
    expect(joined.stages.map((stage) => stage.name)).toEqual(['zoom', 'zoom', 'shift']);
    checkLaws(joined);
  });

  test('a step may take up one part of a liquid, and a sequence may be a step', () => {
    const poured = transfer([rect(0, 0, 1, 5), rect(5, 0, 1, 0)], [a0, b0]);
    const joined = sequence(sequence(poured, reshape(b0, b1)), shift(a0, a1));
    expect(rectsOf(joined.at(1))).toEqual([a1, b1]);
    checkLaws(joined);
  });

  test('a colour given once holds throughout, and guides cross-fade at a join', () => {
    const joined = sequence(fill(rect(0, 0, 1, 0), a0), shift(a0, a1, { fill: 'teal' }), shift(a1, a0));
    expect([0, 0.5, 1].map((at) => joined.at(at).liquids[0].fill)).toEqual(['teal', 'teal', 'teal']);
    const seen = (at) => joined.at(at).guides.flatMap((each) => ((each.opacity ?? 1) > 0.01 ? each.paths : []));
    expect(seen(joined.stages[1].start + 1e-6)).toEqual(seen(joined.stages[1].start - 1e-6));
  });

  test('says where the ends do not meet', () => {
    expect(() => sequence(shift(a0, a1), reshape(b0, b1))).toThrow(
      'step 2 starts with "liquid" at { x: 5, y: 0, width: 1, height: 4 }, but the steps before leave it at { x: 0, y: 3, width: 1, height: 1 }',
    );
  });

  test('refuses to run one liquid through another', () => {
    const steps = [shift(a0, rect(9, 0, 1, 1), { key: 'a' }), reshape(b0, b0, { key: 'b' })];
    expect(() => sequence(...steps)).toThrow('in step 1, "a" would overlap "b"');
  });
});
