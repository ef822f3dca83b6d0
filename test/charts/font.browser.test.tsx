import { render } from '@testing-library/react';
import { expect, inject, test } from 'vitest';
import { labelFaults } from './label-faults.fixture';

const picture = (texts) =>
  render(
    <svg role="img" width={200} height={200} fontSize={100}>
      {texts}
    </svg>,
  ).container.firstChild;
const stacked = (upper, lower, gap) =>
  picture([upper, lower].map((text, i) => <text key={i} y={100 + i * gap} children={text} />));

// The fonts' own tables: ascent plus descent, and the advance of a digit.
const METRICS = { tall: [1.362, 0.572], wide: [1.164, 0.636] };

test('the page is set in the font that the tests bring', () => {
  const { height, width } = picture(<text y={100}>0</text>).firstChild.getBBox();
  expect(height / 100).toBeCloseTo(METRICS[inject('font')][0], 1);
  expect(width / 100).toBeCloseTo(METRICS[inject('font')][1], 2);
});

test('labels collide where their letters do, and not where only their lines do', () => {
  expect(labelFaults(stacked('H', 'E', 80))).toEqual([]);
  expect(labelFaults(stacked('g', 'E', 80))).toEqual(['E touches g']);
  expect(labelFaults(stacked('H', 'E', 80), { wholeLines: true })).toContain('E touches H');
  expect(labelFaults(picture(<text y={60}>H</text>))).toEqual(['H is clipped']);
});
