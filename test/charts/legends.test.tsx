import { Bars } from '#test/engine/bars.fixture';
import { render } from '@testing-library/react';
import {
  AnimatedBarRace,
  AnimatedHistogram,
  AnimatedNetwork,
  AnimatedShares,
  AnimatedStackedBars,
  MorphChart,
} from 'aquanim';
import { describe, expect, test } from 'vitest';

const data = ['a', 'a', 'b', 'b', 'c', 'c'].map((group, i) => ({
  group,
  name: `${i}`,
  value: i,
  size: i + 1,
  time: 0,
}));
const edges = data.slice(1).map(({ name }) => ({ source: '0', target: name }));
const swatches = () =>
  [...document.querySelectorAll('rect[width="10"][rx="3"]')].map((rect) => rect.getAttribute('fill'));

/** Group a is all red, b is of two colours, and c is partly in its own. */
const COLORS = ['red', 'red', 'teal', 'navy', 'pink', undefined];
const colors = ({ rows }) => COLORS[rows[0]?.value];

describe("a function's colours reach the legend", () => {
  test.each([
    ['histogram', AnimatedHistogram, { value: 'value', color: 'group', binWidth: 1 }],
    ['race', AnimatedBarRace, { time: 'time', name: 'name', value: 'size', color: 'group' }],
    ['stacked bars', AnimatedStackedBars, { category: 'name', series: 'group', value: 'size' }],
    ['morph', MorphChart, { fields: ['value', 'size'], color: 'group' }],
    ['shares', AnimatedShares, { name: 'name', value: ({ value }) => 9 - value, group: 'group' }],
    ['network', AnimatedNetwork, { nodes: data, nodeKey: 'name', edges, color: 'group' }],
  ])('in the %s', (_, Chart, props) => {
    render(<Chart data={data} {...props} colors={colors} progress={1} />);
    expect(swatches()).toEqual(['red', 'transparent', expect.stringMatching(/^var\(--aquanim-\d/)]);
  });

  test('in a chart of your own', () => {
    render(<Bars values={{ a: 1, b: 2 }} colors={({ name }) => (name === 'a' ? 'red' : undefined)} />);
    expect(swatches()).toEqual(['red', expect.stringMatching(/^var\(--aquanim-2/)]);
  });
});
