import { CHARTS } from '#test/charts/charts.fixture';
import { AnimatedBarRace, AnimatedHistogram } from 'aquanim';
import { renderFrames } from 'aquanim/testing';
import { createElement } from 'react';
import { afterEach, expect, test, vi } from 'vitest';

const histogram = (props) => createElement(AnimatedHistogram, { data: [0, 2, 4, 6, 8, 8], ...props });
const days = ['2020-12-31', '2021-01-01', '2021-01-02'];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('gives steps + 1 frames, from the first still chart to the second', () => {
  const frames = renderFrames(histogram({ from: { bins: 2 }, bins: 4 }), { steps: 3 });
  const liquid = (frame) => frame.match(/data-liquid.*/)[0];
  expect(new Set(frames).size).toBe(4);
  expect(liquid(frames[0])).toBe(liquid(renderFrames(histogram({ bins: 2 }))[0]));
  expect(frames[3]).toBe(renderFrames(histogram({ bins: 4 }))[0]);
});

test('finds the chart inside a component, and throws for no chart, a bad one or bad steps', () => {
  expect(renderFrames(createElement(() => createElement('main', null, histogram())))).toEqual(
    renderFrames(histogram()),
  );
  expect(() => renderFrames(createElement('div'))).toThrow(/must be an aquanim chart/);
  expect(() => renderFrames(histogram({ bins: 0 }))).toThrow(/bins must be/);
  expect(() => renderFrames(histogram(), { steps: 0 })).toThrow(/steps must be/);
});

test('is the same in every time zone', () => {
  const data = days.map((day, i) => ({ day: new Date(day), name: 'a', value: i }));
  const framesIn = (zone) => {
    vi.stubEnv('TZ', zone);
    return [
      renderFrames(histogram({ data, value: 'day' })),
      renderFrames(createElement(AnimatedBarRace, { data, time: 'day', name: 'name', value: 'value' })),
    ];
  };
  expect(framesIn('America/Denver')).toEqual(framesIn('Asia/Tokyo'));
});

test.each(CHARTS)("$name never asks for the machine's locale, and writes short numbers", ({ Chart, moving }) => {
  const locales = [];
  for (const name of ['NumberFormat', 'DateTimeFormat', 'Collator']) {
    const Real = Intl[name];
    vi.spyOn(Intl, name).mockImplementation(function (locale, options) {
      locales.push(locale);
      return new Real(locale, options);
    });
  }
  const implicit = [vi.spyOn(Number.prototype, 'toLocaleString'), vi.spyOn(Date.prototype, 'toLocaleString')];
  const compare = vi.spyOn(String.prototype, 'localeCompare');
  const frames = renderFrames(createElement(Chart, moving));
  locales.push(...implicit.flatMap((spy) => spy.mock.calls.map(([locale]) => locale)));
  locales.push(...compare.mock.calls.map(([, locale]) => locale));
  expect(locales).toContain('en-US');
  expect(locales).not.toContain(undefined);
  expect(
    frames
      .join()
      .replace(/>[^<]*</g, '')
      .replace(/data-\w+="[^"]*"/g, ''),
  ).not.toMatch(/\.\d{3}|color-mix|var\(/);
});

test('refuses a component with two charts, and tells the error of either', () => {
  const pair = (props) => createElement('div', null, histogram(), histogram(props));
  expect(() => renderFrames(pair())).toThrow('element renders 2 charts');
  expect(() => renderFrames(pair({ bins: -1 }))).toThrow('bins must be');
});

test('refuses more steps than memory would hold', () => {
  expect(() => renderFrames(histogram(), { steps: 1e9 })).toThrow('steps must be at most 10000, got 1000000000');
  const heavy = histogram({ children: () => createElement('text', null, 'x'.repeat(1_000_000)) });
  expect(() => renderFrames(heavy, { steps: 200 })).toThrow('steps must be at most 98 for 100 MB');
});
