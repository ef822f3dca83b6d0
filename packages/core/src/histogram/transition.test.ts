import { bin, histogramTransition } from 'aquanim/core';
import { checkLaws } from 'aquanim/testing';
import { describe, expect, test } from 'vitest';

const names = ({ stages }) => stages.map(({ name }) => name);
const areaOf = (liquid) => liquid?.rects.reduce((sum, { width, height }) => sum + width * height, 0) ?? 0;
const rounded = (value) => Number(value.toFixed(9));
const areas = ({ liquids }) => Object.fromEntries(liquids.map((liquid) => [liquid.key, rounded(areaOf(liquid))]));
const levels = ({ surface }) => surface.levels.map(rounded);

/** The frame part of the way through a named stage. Easing leaves the middle where it is. */
function during(transition, name, part = 0.5) {
  const { start, end } = transition.stages.find((stage) => stage.name === name);
  return transition.at(start + (end - start) * Math.min(Math.max(part, 1e-9), 1 - 1e-9));
}

const halves = { edges: [0, 3, 6], counts: [9, 3] };
const thirds = { edges: [0, 2, 4, 6], counts: [3, 6, 3] };

test('a still chart is a density of area 1, and takes no time', () => {
  const uneven = { edges: [0, 1, 5], counts: [2, 2] };
  const transition = histogramTransition(uneven, structuredClone(uneven));
  expect([transition.duration, transition.stages]).toEqual([0, []]);
  expect(transition.at(0).liquids[0].rects).toEqual([
    { x: 0, y: 0, width: 1, height: 0.5 },
    { x: 1, y: 0.0, width: 4, height: 0.125 },
  ]);
});

describe('re-binning', () => {
  test('moves each level of the common partition linearly, between the two outlines', () => {
    const frame = during(histogramTransition(halves, thirds), 'pour');
    expect(frame.surface.cuts).toEqual([0, 2, 3, 4, 6]);
    expect(levels(frame)).toEqual(
      [(1 / 4 + 1 / 8) / 2, 1 / 4, (1 / 12 + 1 / 4) / 2, (1 / 12 + 1 / 8) / 2].map(rounded),
    );
    expect(frame.guides.map(({ key, paths }) => [key, paths[0].slice(2, 6)])).toEqual([
      ['old', [0, 1 / 4, 3, 1 / 4]],
      ['new', [0, 1 / 8, 2, 1 / 8]],
    ]);
  });

  test('zooms out before and in after where it must, within about a second', () => {
    const transition = histogramTransition(halves, { edges: [-3, 3, 6], counts: [9, 3] });
    expect(names(transition)).toEqual(['zoom', 'pour', 'zoom']);
    expect(transition.duration).toBeLessThan(1100);
    expect(names(histogramTransition(halves, thirds))).toEqual(['pour']);
  });

  test('vessels level neighbours out on the way, with the area exact', () => {
    const [direct, vessels] = ['direct', 'vessels'].map((flow) => histogramTransition(halves, thirds, { flow }));
    const roughness = (frame) =>
      levels(frame).reduce((sum, level, i, all) => sum + Math.abs(level - (all[i - 1] ?? level)), 0);
    expect(roughness(vessels.at(0.5))).toBeLessThan(roughness(direct.at(0.5)) / 2);
    for (let i = 0; i <= 50; i++) expect(areaOf(vessels.at(i / 50).liquids[0])).toBeCloseTo(1, 13);
  });

  test('a selection gives up the cells that leave it before its middle', () => {
    const from = { edges: [0, 4, 8], counts: [4, 4], selection: [1, 2.9] };
    const transition = histogramTransition(from, { ...from, edges: [0, 1, 3, 8], counts: [1, 2, 5] });
    expect(areas(transition.at(0)).selected).toBe(0.5);
    const { rects } = during(transition, 'select', 1).liquids[0];
    expect(rects.filter(({ height }) => height > 1e-9)).toEqual([{ x: 1, y: 0, width: 2, height: 1 / 8 }]);
  });
});

describe('new data', () => {
  const before = { edges: [0, 1, 2], counts: [6, 4] };

  test('fills and drains at the old scale, under pressure, and then returns to area 1', () => {
    const transition = histogramTransition(before, { ...before, counts: [4, 8] });
    expect(names(transition)).toEqual(['zoom', 'fill', 'normalise']);
    expect(areas(during(transition, 'fill'))).toEqual({ data: 0.8, added: 0.2, removed: 0.1 });
    const full = during(transition, 'fill', 1);
    expect(areas(full)).toMatchObject({ data: 0.8, added: 0.4 });
    expect(full.pressure).toBeGreaterThan(0.5);
    expect(areas(transition.at(1))).toEqual({ data: 1 });
    expect(transition.at(1).pressure).toBe(0);
  });

  test('less data gives an under-pressure, and marks nothing as added', () => {
    const frame = during(histogramTransition(before, { ...before, counts: [1, 4] }), 'fill', 1);
    expect(frame.pressure).toBeLessThan(-0.5);
    expect(frame.changes).toEqual(['removed']);
  });

  test('twice the data in the same proportions is still news', () => {
    expect(areas(during(histogramTransition(before, { ...before, counts: [12, 8] }), 'fill'))).toEqual({
      data: 1,
      added: 0.5,
    });
  });

  test('with new bins and a new domain too, it pours first', () => {
    const transition = histogramTransition(before, { edges: [0.5, 1.5, 3], counts: [9, 4] });
    expect(names(transition).filter((name) => name !== 'zoom')).toEqual(['pour', 'fill', 'normalise']);
    checkLaws(transition);
  });

  test('far from the old, it starts from an empty chart rather than zoom out until neither shows', () => {
    const transition = histogramTransition(before, { edges: [1000, 1001], counts: [7] });
    expect(names(transition)).toEqual(['empty', 'zoom', 'fill']);
    expect(during(transition, 'zoom').liquids).toEqual([]);
    expect(during(transition, 'fill').view).toMatchObject({ x: 1000, width: 1 });
    checkLaws(transition);
  });
});

describe('shares', () => {
  const plain = { edges: [0, 1, 2, 3, 4], counts: [1, 2, 4, 3], selection: [1.4, 2.4] };

  test('a selection holds the bins whose centre is in its range', () => {
    const [selected] = histogramTransition(plain, plain).at(0).liquids;
    expect(selected).toMatchObject({ key: 'selected', rects: [{ x: 1, width: 1, height: 0.2 }] });
  });

  test('the selection drains to the bottom of all bins, the rest levels out, and then back', () => {
    const tip = histogramTransition(plain, { ...plain, showShare: true });
    expect(names(tip)).toEqual(['zoom', 'drain', 'level', 'zoom']);
    expect(levels(during(tip, 'drain', 1))).toEqual([0.15, 0.05, 0.45, 0.35]);
    expect(levels(tip.at(1))).toEqual([0.25, 0.25, 0.25, 0.25]);
    expect(tip.at(1).labels).toMatchObject([{ text: '20%', x: 2, y: 0.025 }]);
    const back = histogramTransition({ ...plain, showShare: true }, plain);
    expect(levels(back.at(0.3))).toEqual(levels(tip.at(0.7)));
  });

  test('several selections stack, and a bin belongs to the first that claims it', () => {
    const state = { ...plain, selections: [{ range: [0, 2] }, { range: [3, 4], color: 'teal' }], showShare: true };
    const frame = histogramTransition(state, state).at(0);
    expect(areas(frame)).toEqual({ selected: 0.2, 'selected-1': 0.1, 'selected-2': 0.3, data: 0.4 });
    expect(frame.labels.map(({ text }) => text)).toEqual(['20%', '10%', '30%']);
    expect(new Set(frame.liquids.map(({ fill }) => fill)).size).toBe(4);
    expect(frame.liquids[2].fill).toBe('teal');
  });
});

test('each group keeps its own area through a re-binning and the proportion tip', () => {
  const from = {
    ...halves,
    groups: [
      { name: 'b', counts: [3, 0] },
      { name: 'a', counts: [6, 3] },
    ],
  };
  const groups = [
    { name: 'a', counts: [2, 4, 3] },
    { name: 'b', counts: [1, 2, 0] },
  ];
  const transition = histogramTransition(
    from,
    { ...thirds, groups, selection: [2, 4], showShare: true },
    { flow: 'vessels' },
  );
  for (let i = 0; i <= 40; i++) {
    const { a = 0, b = 0, 'selected:a': inA = 0, 'selected:b': inB = 0 } = areas(transition.at(i / 40));
    expect(a + inA).toBeCloseTo(0.75, 8);
    expect(b + inB).toBeCloseTo(0.25, 8);
  }
});

test('a frame has no more cells than the two states have bins, up to the limit of 100,000', () => {
  const values = Float64Array.from({ length: 200_000 }, (_, i) => Math.sin(i));
  const frame = during(histogramTransition(bin(values, { bins: 30_001 }), bin(values, { bins: 100_000 })), 'pour');
  expect(frame.liquids[0].rects.length).toBeLessThan(130_001);
  expect(areas(frame)).toEqual({ data: 1 });
});

test.each([
  [{ edges: [0, 1], counts: [1, 2] }, 'counts must be a list of 1'],
  [{ edges: [0, 1], counts: [-1] }, 'counts[0] must be a number, 0 or more, got -1'],
  [{ edges: [1, 0], counts: [1] }, 'edges must be two or more edges'],
  [{ ...halves, selection: [3, 1] }, 'selection must be [low, high]'],
  [{ ...halves, groups: [{ name: 'a', counts: [1, 1] }] }, "the sums of the groups' counts"],
])('refuses %o', (state, message) => {
  expect(() => histogramTransition(halves, state)).toThrow(message);
});
