import { population } from '#datasets/population';
import { unemployment } from '#datasets/unemployment';
import { barRace, keyframes } from 'aquanim/core';
import { expect, test } from 'vitest';
import { byKey, FIELDS, METHODS, raceOf, rowsOf, walks } from './races.fixture';

const keys = (frame) => frame.bars.map((bar) => bar.key);
const swap = [
  { A: 10, B: 7 },
  { A: 10, B: 17 },
];

test('a name with a gap leaves and returns, and never shows a value that it did not have', () => {
  const race = raceOf([
    { A: 10, B: 8 },
    { A: null, B: 9 },
    { A: 30, B: 10 },
  ]);
  expect([0, 0.25, 0.5, 0.75, 1].map((progress) => byKey(race.at(progress), 'value').A)).toEqual([
    10,
    10,
    undefined,
    30,
    30,
  ]);
});

test('bars are matched by name', () => {
  const race = raceOf([
    { A: 3, B: 2, C: 1 },
    { C: 5, A: 4 },
  ]);
  expect(byKey(race.at(0.5), 'value')).toEqual({ A: 3.5, B: 2, C: 3 });
  expect(keys(race.at(1))).toEqual(['C', 'A']);
});

test('the axis holds zero and every bar', () => {
  const mixed = raceOf([{ A: -90, B: 20, C: -5 }]).at(0);
  expect([keys(mixed), mixed.view.x, mixed.view.width]).toEqual([['B', 'C', 'A'], -90, 110]);
  expect(raceOf([{ A: -9, B: -2 }]).at(0).view).toMatchObject({ x: -9, width: 9 });
  expect(raceOf([{ A: 0 }]).at(0).view.width).toBeGreaterThan(0);
});

test.each(METHODS)('with %s a tie keeps the order that it had, or else goes by name', (method) => {
  const race = raceOf(
    [
      { B: 2, A: 1, D: 0, C: 0 },
      { B: 3, A: 3, D: 0, C: 0 },
      { B: 1, A: 1, D: 1, C: 1 },
    ],
    { method },
  );
  for (const progress of [1, 0.2, 0.5, 0.9, 0])
    expect(byKey(race.at(progress), 'rank')).toEqual({ B: 0, A: 1, C: 2, D: 3 });
});

test('rows keep their thickness as names join, with no filler', () => {
  const race = raceOf(
    [
      { A: 2, B: 1 },
      { A: 2, B: 1, C: 3 },
    ],
    { top: 10 },
  );
  expect([0, 1].map((end) => [race.at(end).bars.length, race.at(end).view.height])).toEqual([
    [2, 10],
    [3, 10],
  ]);
  expect(barRace(walks(30, 2)).at(0).bars).toHaveLength(10);
});

test('pace chooses equal or time-true steps, and the date agrees with the values in both', () => {
  const data = keyframes(
    [2000, 2001, 2011].map((year) => ({ year, A: year })),
    { time: 'year' },
  );
  expect(barRace(data).progressAt(2001)).toBe(0.5);
  expect(barRace(data, { pace: 'time' }).progressAt(2001)).toBeCloseTo(1 / 11, 12);
  for (const pace of ['equal', 'time']) {
    for (const method of METHODS) {
      const race = barRace(data, { pace, method });
      for (let i = 0; i <= 50; i++) expect(race.at(i / 50).date).toBe(Math.floor(race.at(i / 50).bars[0].value + 1e-6));
    }
  }
});

test('lowest first, a fixed order and a fixed axis', () => {
  const data = [
    { A: 1, B: 2, C: 3 },
    { A: 9, B: 2, C: 3 },
  ];
  expect(keys(raceOf(data, { order: 'ascending', top: 2 }).at(1))).toEqual(['B', 'C']);
  expect(byKey(raceOf(data, { order: 'fixed' }).at(0.3), 'rank')).toEqual({ A: 0, C: 1, B: 2 });
  expect(byKey(raceOf(data, { order: ['B', 'A'] }).at(0.3), 'rank')).toEqual({ B: 0, A: 1 });
  expect(raceOf(data, { domain: 'fixed' }).at(0).view).toMatchObject({ x: 0, width: 9 });
  expect(raceOf(data, { domain: [1, 20] }).at(0.5).view).toMatchObject({ x: 1, width: 19 });
});

test('a pinned name stays below the top with its place, and joins the top when it earns it', () => {
  const race = raceOf(
    [
      { A: 9, B: 8, C: 7, D: 1 },
      { A: 9, B: 8, C: 7, D: 10 },
    ],
    { top: 2, pinned: ['D'] },
  );
  expect(byKey(race.at(0), 'place')).toEqual({ A: 1, B: 2, D: 4 });
  expect(byKey(race.at(0), 'rank').D).toBeGreaterThanOrEqual(2);
  expect(byKey(race.at(1), 'rank')).toEqual({ D: 0, A: 1 });
});

test('the total and the mean count every name that is not in a hidden group', () => {
  const data = keyframes(
    rowsOf([
      { A: 1, B: 2, C: 6 },
      { A: 3, B: 4, C: 8 },
    ]),
    { ...FIELDS, group: (row) => (row.name < 'C' ? 'x' : 'y') },
  );
  expect(barRace(data, { top: 1 }).at(0.5)).toMatchObject({ total: 12, mean: 4 });
  expect(barRace(data, { hiddenGroups: ['y'] }).at(0.5)).toMatchObject({
    total: 5,
    bars: [{ key: 'B' }, { key: 'A' }],
  });
});

test.each(METHODS)('with %s a caption shows from its time, and its hold stops the race there', (method) => {
  const captions = [
    { time: 2, text: 'Half', hold: 1000, until: 2.5 },
    { time: 9, text: 'Never' },
  ];
  const race = raceOf([...swap, { A: 30, B: 17 }], { method, captions });
  const [{ progress }, ...others] = race.captions;
  expect([race.duration, others, race.at(progress - 1e-6).caption, race.at(1).caption]).toEqual([
    5000,
    [],
    undefined,
    undefined,
  ]);
  expect(race.at(progress)).toMatchObject({ caption: 'Half', time: 1, bars: [{ key: 'B', rank: 0 }, { rank: 1 }] });
  expect(race.at(progress + 0.199)).toEqual(race.at(progress));
  expect(race.at(progress + 0.21).time).toBeGreaterThan(1);
  expect(raceOf(swap, { method, captions, duration: 3000 }).duration).toBe(3000);
});

test('a hold on the first or the last time lengthens the race, and moves neither end', () => {
  const race = raceOf(swap, { captions: [1, 2].map((time) => ({ time, text: `${time}`, hold: 1000 })) });
  expect(race.captions.map(({ progress }) => progress)).toEqual([0, 0.75]);
  expect([0.25, 0.5, 0.75].map((progress) => race.at(progress).time)).toEqual([0, 0.5, 1]);
});

test('foreshadowing marks the bar that will overtake before it moves, and only on request', () => {
  const data = [swap[0], ...swap];
  const race = raceOf(data, { foreshadow: true });
  expect([0.1, 0.49, 1].map((progress) => byKey(race.at(progress), 'cue'))).toEqual([
    { A: 0, B: 0 },
    { A: 0, B: 1 },
    { A: 0, B: 0 },
  ]);
  expect([byKey(race.at(0.49), 'rank').B, byKey(raceOf(data).at(0.49), 'cue').B]).toEqual([1, 0]);
});

test('overtakes and changes of leader come with the moment of the crossing', () => {
  const race = raceOf([
    { A: 10, B: 7, C: 6 },
    { A: 10, B: 17, C: 6 },
    { A: 2, B: 17, C: 6 },
  ]);
  const lead = { name: 'B', passed: 'A', time: 0.3, date: 1, progress: 0.15 };
  expect(race.overtakes()).toEqual([lead, { name: 'C', passed: 'A', time: 1.5, date: 2, progress: 0.75 }]);
  expect(race.leadChanges()).toEqual([lead]);
});

test('the overtakes are as many as datasets/SOURCES.md counts', () => {
  const countries = keyframes(population, { time: 'year', name: 'country', value: 'population' });
  const industries = keyframes(unemployment, { time: 'month', name: 'industry', value: 'unemployed_thousands' });
  expect(barRace(countries, { top: Infinity }).overtakes()).toHaveLength(229);
  expect(barRace(countries, { top: 12 }).overtakes()).toHaveLength(25);
  // That count leaves out a pass that starts from an exact tie, which a viewer still sees.
  const passes = barRace(industries, { top: Infinity }).overtakes();
  expect(passes.filter(({ time }) => !Number.isInteger(time))).toHaveLength(464);
});

test('no data and one keyframe take no time', () => {
  expect([raceOf([]), raceOf([{ A: 1 }])].map((race) => [race.duration, race.stages, keys(race.at(0.5))])).toEqual([
    [0, [], []],
    [0, [], ['A']],
  ]);
});

test.each([
  [{ top: 0 }, 'top must be a whole number, 1 or more, got 0'],
  [{ method: 'swap' }, 'method must be one of "baseline", "insertion", "instant", "cycle", got "swap"'],
  [{ domain: [5, 1] }, 'domain must be'],
  [{ pinned: 'A' }, 'pinned must be a list'],
  [{ captions: [{ time: 'soon', text: 'x' }] }, "a caption's time must be a time like the data's"],
])('%o is refused', (options, message) => {
  expect(() => raceOf(swap, options)).toThrow(message);
});

test.each(METHODS)('with %s, a frame reads no more of 10,000 names than of 200, and planning is linear', (method) => {
  const work = (nameCount, timeCount) => {
    const data = walks(nameCount, timeCount);
    let reads = 0;
    const values = data.values.map((column) => new Proxy(column, { get: (target, key) => (reads++, target[key]) }));
    const race = barRace({ ...data, values }, { top: 20, method });
    const planning = reads;
    for (let i = 0; i < 100; i++) race.at(i / 100);
    return { planning, frame: (reads - planning) / 100 };
  };
  const [few, many, long] = [work(200, 10), work(10_000, 10), work(200, 100)];
  // Two values for each bar that is in the top 20 at some time in the step.
  expect(Math.max(few.frame, many.frame)).toBeLessThanOrEqual(2 * 2 * 20);
  expect(many.planning / few.planning).toBeLessThan(50);
  expect(long.planning / few.planning).toBeLessThan(12);
});
