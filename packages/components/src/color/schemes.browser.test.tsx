import { crimea } from '#datasets/crimea';
import { wine } from '#datasets/wine';
import { render } from '@testing-library/react';
import { AnimatedStackedBars, MorphChart } from 'aquanim';
import { assignedScheme, generatedScheme, highlightScheme } from 'aquanim/core';
import { convertRgbToLab65, parseRgbLegacy } from 'culori/fn';
import { expect, test } from 'vitest';

const series = ['disease', 'wounds', 'other'];
const Bars = (props) => (
  <AnimatedStackedBars data={crimea} category="month" series={series} width={600} height={300} {...props} />
);
const fillsOf = (container) =>
  series.map((name) => getComputedStyle(container.querySelector(`[data-liquid="1855-01/${name}"]`)).fill);
const lightness = (color) => convertRgbToLab65(parseRgbLegacy(color)).l;

test('around a baseline the other series fade toward the page, and follow a switch of theme with no render', async () => {
  const { container } = render(<Bars colors={highlightScheme()} baseline="wounds" />);
  const standing = (page) => fillsOf(container).map((fill) => Math.abs(lightness(fill) - page) > 15);
  expect(standing(100)).toEqual([false, true, false]);
  Object.assign(container.style, { background: '#000', color: '#fff' });
  await expect.poll(() => standing(0)).toEqual([false, true, false]);
});

test('variables are judged by their values, and the middle series gets the odd one out', () => {
  const style = { '--a': 'rgb(0, 0, 200)', '--b': 'rgb(40, 40, 220)', '--c': 'rgb(250, 160, 0)' };
  const { container } = render(
    <Bars style={style} colors={assignedScheme({ palette: ['var(--a)', 'var(--b)', 'var(--c)'] })} />,
  );
  expect(fillsOf(container)[1]).toBe(style['--c']);
  expect(fillsOf(container).toSorted()).toEqual(Object.values(style).toSorted());
});

test('a colour is locked by name, and a new baseline, order or layout deals no new ones', () => {
  const fills = (props) =>
    fillsOf(render(<Bars colors={generatedScheme({ locked: { other: 'teal' } })} {...props} />).container);
  expect(fills({})[2]).toBe('rgb(0, 128, 128)');
  expect(fills({ baseline: 'other', order: 'descending', layout: 'grouped' })).toEqual(fills({}));
});

test('an inline scheme with the same key is not asked again', () => {
  let made = 0;
  const asked = new Set();
  const scheme = (id = made++) =>
    Object.assign(({ names }) => (asked.add(id), { colors: names.map(() => 'red') }), { key: 'red' });
  const { rerender } = render(<Bars colors={scheme()} />);
  rerender(<Bars colors={scheme()} />);
  expect([...asked]).toEqual([0]);
});

test('a bad colour shows its error in the chart’s place', () => {
  const { getByRole } = render(<Bars colors={assignedScheme({ palette: ['bleu'] })} />);
  expect(getByRole('alert').textContent).toContain('palette[0] must be a CSS colour');
});

test('in a scatter plot the class that mixes with both others gets the odd one out', () => {
  const colors = assignedScheme({ palette: ['#267ed2', '#6fb1ec', '#dc594f'] });
  const { container } = render(
    <MorphChart data={wine} fields={['proline', 'flavanoids']} color="class" colors={colors} renderer="svg" />,
  );
  const swatches = [...container.querySelectorAll('svg rect[rx]')].map((rect) => getComputedStyle(rect).fill);
  expect(swatches[1]).toBe('rgb(220, 89, 79)');
});
