import { still } from '@aquanim/core/transition';
import { toLottie } from 'aquanim/export';
import { cloneElement, createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { charts, GREEN, Marks, race, tanks } from '../charts.fixture';

test('is plain JSON, with the size, the rate and the length of the chart', () => {
  const file = toLottie(tanks({ title: 'Two tanks' }), { fps: 24, hold: 500 });
  // One second is frames 0 to 24, and the hold is 12 more.
  expect(file).toMatchObject({ nm: 'Two tanks', fr: 24, ip: 0, op: 37, w: 320, h: 200 });
  expect(JSON.parse(JSON.stringify(file))).toEqual(file);
  expect(toLottie(tanks())).toMatchObject({ fr: 30, op: 31 });
});

test('a stage of 3t² − 2t³ is one pair of keys, with that curve as its easing', () => {
  const { layers } = toLottie(tanks({ axes: false }));
  const [rectangle] = layers.find(({ nm }) => nm === 'liquid a').shapes;
  // The plot is 300 × 180, and the tank falls from 3 to 1 of its 4 units.
  expect(rectangle.s.k).toEqual([
    { t: 0, s: [150, 135], o: { x: 0.3333, y: 0 }, i: { x: 0.6667, y: 1 } },
    { t: 30, s: [150, 45], h: 1 },
  ]);
});

test('a still chart is one frame with no keys', () => {
  const file = toLottie(tanks({ transition: still(tanks().props.transition.at(1)) }));
  expect(file.op).toBe(1);
  expect(JSON.stringify(file)).not.toContain('"a":1');
});

test('a counting number is rewritten once a frame at most', () => {
  const { layers } = toLottie(race(), { fps: 4 });
  const { k: texts } = layers.find(({ nm }) => nm === 'value China').t.d;
  expect(texts.map(({ t }) => t)).toEqual(Array.from({ length: 21 }, (_, frame) => frame));
});

test.each([
  ['rebin', 60],
  ['fill', 100],
  ['race', 300],
])('%s takes under %i kB', (kind, most) => {
  const json = JSON.stringify(toLottie(charts[kind]));
  expect(json).not.toMatch(/null|var\(/);
  expect(json.length).toBeLessThan(most * 1000);
});

test('refuses a rate that is no number, and a file that no player could play', () => {
  expect(() => toLottie(tanks(), { fps: 0 })).toThrow('fps must be a number from 1 to 120, got 0');
  const crowd = [{ type: 'line', key: 'a', stroke: '#000', paths: [new Float32Array(3_000_002)] }];
  expect(() => toLottie(createElement(Marks, { at: () => crowd, duration: 0 }))).toThrow(/over 50 MB.*toVideo/);
});

test('counts the frames first, and refuses too many for the marks that they hold', () => {
  const at = vi.fn(() => []);
  expect(() => toLottie(createElement(Marks, { at, duration: 1e9 }))).toThrow(
    'A duration of 1000000000 ms at 30 fps makes 30000001 frames, and a Lottie file of this chart can take 10000',
  );
  expect(at.mock.calls.length).toBeLessThan(10);
  expect(() => toLottie(race({ duration: 794 * 2000 }))).toThrow(/47641 frames.*shorter duration, or lower fps/);
  expect(() => toLottie(cloneElement(charts.mosaic, { duration: 300_000 }))).toThrow(/9001 frames/);
  expect(toLottie(tanks(), { hold: 3_600_000 }).op).toBe(108_031);
});

test('only a picture that is in the file is marked as embedded', () => {
  const at = () =>
    [GREEN, 'https://example.com/a.png'].map((href) => ({
      type: 'image',
      key: href,
      href,
      x: 0,
      y: 0,
      width: 9,
      height: 9,
    }));
  expect(toLottie(createElement(Marks, { at, duration: 0 })).assets.map(({ e }) => e)).toEqual([1, 0]);
});

test.each([
  ['Inter, Arial, sans-serif', 'Inter'],
  [`'Open Sans' , serif`, 'Open Sans'],
  ['-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto', 'Segoe UI'],
  ['"Source Sans 3", serif', '"Source Sans 3"'],
  ['ui-rounded', 'sans-serif'],
])('the font list %s is the one family %s', (fontFamily, family) => {
  const { list } = toLottie(tanks({ title: 'T' }), { fontFamily }).fonts;
  expect(new Set(list.map(({ fFamily }) => fFamily))).toEqual(new Set([family]));
});
