import { digits } from '#datasets/digits';
import { confusion, confusionTransition } from 'aquanim/core';
import { checkLaws } from 'aquanim/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import reference from '../../../../test/reference/confusion.json';
import { areaOf } from '../liquid/rect';
import { reverse } from '../transition/transition';
import { states } from './confusion.laws.fixture';
import { PAPER } from './paper.fixture';
import { route } from './route';
import { tally } from './tally';

const paper = confusion(PAPER);
const tenDigits = confusion({ data: digits, actual: 'actual', predicted: 'predicted' });
const VIEWS = ['fluctuation', 'mosaic', 'heatmap'];

const still = (state) => confusionTransition(state, state).at(0);
const change = (from, to) => confusionTransition({ confusion: paper, ...from }, { confusion: paper, ...from, ...to });
const namesOf = ({ stages }) => stages.map(({ name }) => name).join(' ');
const cellOf = (frame, key) => frame.liquids.find((liquid) => liquid.key === key);
const liquidArea = (liquids) => areaOf(liquids.flatMap(({ rects }) => rects));
const orderOf = (state) => still(state).panels[0].rows.map((row) => row.class.label);
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
function frameIn(transition, name, t) {
  const { start, end } = transition.stages.find((stage) => stage.name === name);
  return transition.at(start + t * (end - start));
}

describe("the paper's table", () => {
  const figure10 = change({ view: 'fluctuation', given: 'predicted' }, { view: 'mosaic' });

  test('given the predicted class, has the bands and the Mild split of figure 10', () => {
    const { liquids, panels } = figure10.at(1);
    expect(panels[0].rows.map(({ size }) => size)).toEqual(near([0.4147, 0.1181, 0.4673], 4));
    const mild = liquids.filter(({ datum }) => datum.predicted === 'Mild');
    expect(mild.map(({ rects }) => rects[0].width)).toEqual(near([0.4545, 0.2262, 0.3193], 4));
    expect(mild.map(({ rects }) => rects[0].height)).toEqual(near([0.1181, 0.1181, 0.1181], 4));
    expect(mild[0].datum).toEqual({ actual: 'None', predicted: 'Mild', count: 205 });
  });

  test('is packed, reshaped and piled, with the view following, and goes back the same way', () => {
    expect(namesOf(figure10)).toBe('zoom pack zoom reshape pile zoom');
    const back = change({ view: 'mosaic', given: 'predicted' }, { view: 'fluctuation' });
    expect(namesOf(back)).toBe('zoom pile reshape zoom pack zoom');
    const numbersOf = ({ liquids }) => liquids.flatMap(({ rects }) => Object.values(rects[0]));
    for (const t of [0.1, 0.4, 0.6, 0.9]) expect(numbersOf(back.at(1 - t))).toEqual(near(numbersOf(figure10.at(t))));
  });

  test('has squares until they are packed, and bands of length 1 once they are reshaped', () => {
    for (const { rects } of frameIn(figure10, 'pack', 1).liquids)
      expect(rects[0].width).toBeCloseTo(rects[0].height, 9);
    for (const key of ['Severe→None', 'Severe→Mild', 'Severe→Severe']) {
      const [{ x, width }] = cellOf(frameIn(figure10, 'reshape', 1), key).rects;
      expect(x + width).toBeCloseTo(1, 9);
    }
  });

  test('gives each cell the area count / total in every frame', () => {
    for (let i = 0; i <= 20; i++) {
      for (const { rects, datum } of figure10.at(i / 20).liquids)
        expect(areaOf(rects)).toBeCloseTo(datum.count / 3820, 12);
    }
  });

  test.each([
    ['actual', [1748, 184, 1888]],
    ['predicted', [1584, 451, 1785]],
  ])('pours its %s margin into the unit square, and fills it exactly', (side, counts) => {
    const tip = change({ view: 'fluctuation' }, { marginals: side });
    const marginsAt = (t) => tip.at(t).panels[0].margins.filter((margin) => margin.side === side);
    for (const t of [0, 0.3, 1]) expect(marginsAt(t).map(({ rects }) => 3820 * areaOf(rects))).toEqual(near(counts));
    const { unit } = tip.at(1).panels[0];
    expect([unit.width, unit.height]).toEqual(near([1, 1]));
    // The laws then say that the margins neither overlap nor leave the unit square.
    checkLaws({ duration: 0, stages: [], at: () => ({ view: unit, liquids: marginsAt(1) }) });
  });
});

describe.each(reference.cases)('against scikit-learn for $name', ({ matrix, labels, perClass, ...expected }) => {
  const state = { confusion: confusion({ matrix, labels }) };

  test.each([
    ['actual', 'recall'],
    ['predicted', 'precision'],
  ])("given the %s class, the diagonal's widths are %s", (given, score) => {
    const frame = still({ ...state, given });
    const widths = labels.map((label) => cellOf(frame, `${label}→${label}`).rects[0].width);
    expect(widths).toEqual(near(perClass.map((each) => each[score])));
  });

  test.each([
    ['row', expected.normalized.true],
    ['column', expected.normalized.pred],
    ['total', expected.normalized.all],
    ['none', matrix],
  ])('a heatmap normalised by %s', (normalize, values) => {
    const { liquids, panels } = still({ ...state, view: 'heatmap', normalize });
    expect(liquids.map(({ level }) => level * panels[0].peak)).toEqual(near(values.flat().filter(Boolean)));
  });

  test('Pearson residuals', () => {
    const { liquids } = still({ ...state, shade: 'residual' });
    const residuals = liquids.map(({ row, column }) => expected.pearsonResiduals[row][column]);
    expect(liquids.map(({ looks }) => looks[1].residual)).toEqual(near(residuals));
  });
});

test.each(['fluctuation', 'mosaic'])('a heatmap shows its liquid before anything moves toward the %s', (view) => {
  const transition = change({ view: 'heatmap', normalize: 'row' }, { view });
  expect(namesOf(transition)).toMatch(/^reveal normalize zoom square/);
  const revealed = frameIn(transition, 'reveal', 1);
  expect(revealed.panels[0].pose.heat).toBe(0);
  expect(revealed.liquids.map(({ rects }) => rects)).toEqual(transition.at(0).liquids.map(({ rects }) => rects));
});

test('the other conditioning is poured, and no stage changes an amount', () => {
  const transition = change({ given: 'actual' }, { given: 'predicted' });
  expect(namesOf(transition)).toBe('zoom pour slide zoom');
  const { rects } = cellOf(frameIn(transition, 'pour', 0.5), 'None→Mild');
  expect(rects.map((rect) => 3820 * areaOf([rect]))).toEqual(near([102.5, 102.5]));
});

describe.each(VIEWS)('a new matrix in the %s', (view) => {
  const before = confusion({
    matrix: [
      [6, 2],
      [1, 1],
    ],
    labels: ['a', 'b'],
  });

  test('says which cells gain and lose', () => {
    const after = confusion({
      matrix: [
        [14, 2],
        [2, 2],
      ],
      labels: ['a', 'b'],
    });
    const transition = change({ view, confusion: before }, { confusion: after });
    expect(transition.stages).toMatchObject([{ name: 'update', changes: 'amount' }]);
    expect(transition.at(0.5).liquids.map(({ gain }) => gain)).toEqual(near([0.1, -0.1, 0, 0]));
  });

  test('keeps a total of 1 as classes come and go', () => {
    const after = confusion({
      matrix: [
        [5, 0, 1],
        [2, 9, 0],
        [0, 3, 4],
      ],
      labels: ['c', 'a', 'd'],
    });
    const transition = change({ view, confusion: before }, { confusion: after });
    for (let i = 0; i <= 20; i++) {
      const { liquids } = transition.at(i / 20);
      expect(liquids.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 12);
      if (view !== 'heatmap') expect(liquidArea(liquids)).toBeCloseTo(1, 12);
    }
  });
});

test.each(['fluctuation', 'mosaic'])('errors only drains the diagonal of the %s, then zooms in', (view) => {
  const transition = change({ view }, { errorsOnly: true });
  expect(namesOf(transition)).toMatch(/^drain .*zoom$/);
  const { liquids, view: window } = transition.at(1);
  expect(liquids.map(({ datum }) => datum.count)).toEqual([205, 85, 48, 34, 78, 144]);
  expect(liquidArea(liquids)).toBeCloseTo(594 / 3820, 12);
  expect(window.width).toBeLessThan(transition.at(0).view.width / 2);
});

test('classes go by support, by error, or beside those that they are confused with', () => {
  expect(orderOf({ confusion: paper, order: 'support' })).toEqual(['Severe', 'None', 'Mild']);
  expect(orderOf({ confusion: paper, order: 'error' })).toEqual(['Mild', 'None', 'Severe']);
  const pairs = confusion({
    actual: [...'abcdef', ...'abc'],
    predicted: [...'abcdef', ...'def'],
  });
  expect(orderOf({ confusion: pairs, order: 'cluster' }).join('')).toBe('adbecf');
  expect(orderOf({ confusion: tenDigits, order: 'cluster' }).join('')).toMatch(/28|82/);
});

test.each(VIEWS)('groups merge and open again by pouring, in the %s', (view) => {
  const groups = { Damage: ['Mild', 'Severe'] };
  const merging = change({ view }, { groups });
  expect(merging.at(1).liquids.map(({ key, datum }) => `${key} ${datum.count}`)).toEqual([
    'None→None 1458',
    'None→Damage 290',
    'Damage→None 126',
    'Damage→Damage 1946',
  ]);
  for (const transition of [merging, change({ view, groups }, { groups: {} })]) {
    expect(namesOf(transition)).toContain('pour');
    expect(transition.stages.map(({ changes }) => changes)).not.toContain('amount');
    expect(liquidArea(frameIn(transition, 'pour', 0.4).liquids)).toBeCloseTo(1, 12);
  }
});

test('an empty row has no area, and a matrix of zeros no liquid', () => {
  const frame = still({
    confusion: confusion({
      matrix: [
        [3, 1],
        [0, 0],
      ],
    }),
  });
  expect(frame.panels[0].rows.map(({ size }) => size)).toEqual([1, 0]);
  expect(frame.liquids.map(({ rects }) => areaOf(rects))).toEqual([0.75, 0.25]);
  for (const view of VIEWS)
    expect(
      still({
        view,
        confusion: confusion({
          matrix: [
            [0, 0],
            [0, 0],
          ],
        }),
      }).liquids,
    ).toEqual([]);
});

test('an option that the view does not show moves nothing', () => {
  expect(change({ view: 'mosaic' }, { normalize: 'row', marginals: 'actual' }).duration).toBe(0);
});

test.each([
  [{ view: 'pie' }, 'view must be one of "fluctuation", "mosaic", "heatmap", got "pie"'],
  [{ normalize: 'true' }, 'normalize must be one of'],
  [{ groups: { a: 'Mild' } }, 'groups.a must be a list of classes'],
  [{ groups: { a: ['Mild'], b: ['Mild'] } }, 'each class must be in one of groups at most, got "Mild"'],
])('refuses %j', (options, message) => {
  expect(() => change({}, options)).toThrow(message);
});

test('any transition keeps the laws when it is run backwards, and takes 2.4 s at most', () => {
  fc.assert(
    fc.property(states, states, (from, to) => {
      const transition = confusionTransition(from, to);
      checkLaws(reverse(transition), { from: still(to), to: still(from), samples: 2 });
      expect(transition.duration).toBeLessThanOrEqual(2400);
    }),
    { numRuns: 40 },
  );
});

test.each(VIEWS)('the digits keep the laws from the %s to the other views', (view) => {
  for (const other of VIEWS) checkLaws(change({ confusion: tenDigits, view }, { view: other }), { samples: 2 });
});

test('with 1,000 classes, a plan and its frames hold the non-empty cells alone', () => {
  const actual = Array.from({ length: 3000 }, (_, i) => i % 1000);
  const counted = tally({ actual, predicted: actual.map((label, i) => (i < 2000 ? label : (label + 1) % 1000)) });
  expect(counted.entries).toHaveLength(2000);
  const transition = route(
    { tally: counted, view: 'heatmap' },
    { tally: counted, given: 'predicted', order: 'cluster' },
  );
  for (const { start, end } of transition.stages) expect(transition.at((start + end) / 2).liquids).toHaveLength(2000);
});
