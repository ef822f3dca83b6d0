import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byKey, METHODS, raceOf } from './races.fixture';

const ranks = (race, progress) => byKey(race.at(progress), 'rank');
const order = (frame) => frame.bars.map((bar) => bar.key).join('');
const standing = (names) => Object.fromEntries([...names].map((name, i) => [name, 10 - i]));
// B passes A at 0.3 of the step, which no frame at 60 a second need land on.
const crossing = [
  { A: 10, B: 7 },
  { A: 10, B: 17 },
];

test('baseline is the default: values move linearly and ranks by 3t² − 2t³, two seconds a keyframe', () => {
  const race = raceOf(crossing);
  expect(race.duration).toBe(2000);
  expect(byKey(race.at(0.25), 'value')).toEqual({ A: 10, B: 9.5 });
  expect(ranks(race, 0.25)).toEqual({ A: 0.15625, B: 0.84375 });
  expect(race.at(0.25).bars.map((bar) => bar.rising)).toEqual([false, true]);
});

test('insertion swaps within the inserted step that holds the crossing', () => {
  const race = raceOf(crossing, { method: 'insertion', insertions: 3 });
  expect([0.25, 0.375, 0.5].map((progress) => ranks(race, progress).B)).toEqual([1, 0.5, 0]);
  expect(raceOf(crossing, { method: 'insertion', insertions: 0 }).at(0.3)).toEqual(raceOf(crossing).at(0.3));
});

describe('instant', () => {
  test.each([
    [{}, 0.125],
    [{ duration: 10_000 }, 0.025],
    [{ swapDuration: 200 }, 0.05],
  ])('with %o a swap is half done at the exact crossing, and has its fixed length', (options, half) => {
    const race = raceOf(crossing, { method: 'instant', ...options });
    [1, 0.84375, 0.5, 0].forEach((rank, i) => {
      expect(ranks(race, 0.3 + half * [-1, -0.5, 0, 1][i]).B).toBeCloseTo(rank, 9);
    });
  });

  test('overlapping swaps add up', () => {
    const race = raceOf(
      [
        { A: 55, B: 45, C: 0 },
        { A: 55, B: 45, C: 100 },
      ],
      { method: 'instant' },
    );
    // The swaps are 0.7 and 0.3 done, which ease to 0.784 and 0.216.
    expect(ranks(race, 0.5)).toEqual({
      A: expect.closeTo(0.216, 9),
      B: expect.closeTo(1.784, 9),
      C: expect.closeTo(1, 9),
    });
  });

  test('a name that leads only between keyframes shows', () => {
    const race = raceOf(
      [
        { A: 10, B: 0, C: 8 },
        { A: 0, B: 10, C: 8 },
      ],
      { method: 'instant', top: 1 },
    );
    expect([0, 0.5, 1].map((progress) => order(race.at(progress)))).toEqual(['A', 'C', 'B']);
  });

  test('a race of more than 5 million swaps is refused, though they all fall in one step', () => {
    const column = (sign) => Object.fromEntries(Array.from({ length: 4000 }, (_, i) => [`n${i}`, sign * i]));
    expect(() => raceOf([1, -1].map(column), { method: 'instant', top: 4000 })).toThrow('5 million swaps, got 4000');
  }, 120_000);

  test('with very short swaps, the order is that of a plain sort of the values', () => {
    const column = fc.array(fc.integer({ min: 0, max: 30 }), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(column, column, fc.integer({ min: 1, max: 12 }), (from, to, top) => {
        const race = raceOf([{ ...from }, { ...to }], { method: 'instant', top, swapDuration: 1e-3 });
        for (const t of [0.1237, 0.4711, 0.8913]) {
          const sorted = from.map((value, i) => value + (to[i] - value) * t).sort((a, b) => b - a);
          expect(race.at(t).bars.map((bar) => bar.value)).toEqual(
            sorted.slice(0, top).map((value) => expect.closeTo(value, 9)),
          );
        }
      }),
    );
  });
});

describe('cycle', () => {
  test("has the paper's stages and timing: 1.4 s of values, then 2.8 s for each sub-cycle, in 10 s", () => {
    const race = raceOf([standing('ABCDEFGHIJ'), standing('JACGDBFIHE')], { method: 'cycle', duration: 10_000 });
    expect(
      race.stages.map(({ name, start, end }) => [name, Math.round((end - start) * race.duration), order(race.at(end))]),
    ).toEqual([
      ['values', 1429, 'ABCDEFGHIJ'],
      ['ranks', 2857, 'ABCGDEFHIJ'],
      ['ranks', 2857, 'JACGDBFHIE'],
      ['ranks', 2857, 'JACGDBFIHE'],
    ]);
    expect(byKey(race.at(1 / 7), 'value')).toEqual(standing('JACGDBFIHE'));
  });

  test('gives a busy step more of the fixed total than a quiet one', () => {
    const race = raceOf(['AB', 'AB', 'BA'].map(standing), { method: 'cycle' });
    expect([race.duration, ...race.stages.map((stage) => stage.end)]).toEqual([4000, 0.25, 0.5, 1]);
  });

  test('a name enters the top from below as another leaves it', () => {
    const race = raceOf(['ABCD', 'ADBC'].map(standing), { method: 'cycle', top: 3 });
    expect(race.stages.map(({ end }) => order(race.at(end)))).toEqual(['ABC', 'ADB']);
  });
});

describe.each(METHODS)('%s, on random races', (method) => {
  const value = fc.option(fc.integer({ min: -5, max: 9 }), { freq: 6 });
  const column = fc.record({ A: value, B: value, C: value, D: value, E: value, Z: fc.integer({ min: -5, max: 9 }) });
  const columns = fc.array(column, { minLength: 2, maxLength: 4 });
  const options = fc.record({
    method: fc.constant(method),
    top: fc.integer({ min: 1, max: 7 }),
    order: fc.constantFrom('descending', 'ascending'),
  });

  test('each keyframe is the still chart of its values', () => {
    fc.assert(
      fc.property(columns, options, (data, chosen) => {
        const race = raceOf(data, chosen);
        const sign = chosen.order === 'ascending' ? 1 : -1;
        data.forEach((values, k) => {
          // In a cycle the ranks follow the values, so the chart is still as the next values set off.
          const starts = race.stages.filter(({ name }) => name !== 'ranks').map(({ start }) => start);
          const { bars, time } = race.at(starts[k] ?? 1);
          const sorted = Object.values(values)
            .filter((each) => each !== null)
            .sort((a, b) => sign * (a - b));
          expect(time).toBe(k);
          expect(bars.map((bar) => [bar.rank, bar.value, values[bar.key], bar.opacity])).toEqual(
            sorted.slice(0, chosen.top).map((each, rank) => [rank, each, each, 1]),
          );
          expect(race.progressAt(k + 1)).toBeCloseTo(starts[k] ?? 1, 9);
        });
      }),
    );
  });

  test('frames are continuous, inside the axis, and depend on the progress alone', () => {
    fc.assert(
      fc.property(columns, options, fc.constantFrom([], ['C', 'Z']), (data, chosen, pinned) => {
        const race = raceOf(data, { ...chosen, pinned });
        const middle = structuredClone(race.at(0.5));
        const faults = [];
        for (const { start, end } of race.stages) {
          let last = race.at(start - 1e-9);
          for (let i = 0; i <= 200; i++) {
            const frame = race.at(start + ((end - start) * i) / 200);
            const { x, width, height } = frame.view;
            const ink = (bar) => bar.opacity * Math.min((bar.pinned ? height : frame.edge) - bar.rank, 1);
            for (const [one, other] of [
              [frame, last],
              [last, frame],
            ]) {
              for (const bar of one.bars) {
                const same = other.bars.find(({ key }) => key === bar.key);
                const jump = same ? Math.abs(same.rank - bar.rank) + Math.abs(same.value - bar.value) : ink(bar);
                if (!(jump < (i ? 0.4 : 1e-4))) faults.push(`${bar.key} jumps at ${start} + ${i}`);
              }
            }
            if (frame.bars.some((bar) => bar.value < x - 1e-9 || bar.value > x + width + 1e-9)) faults.push('outside');
            last = frame;
          }
        }
        expect(faults).toEqual([]);
        expect([race.at(0.5), race.at(-1), race.at(2)]).toEqual([middle, race.at(0), race.at(1)]);
      }),
      { numRuns: 40 },
    );
  });
});
