import { earthquakes } from '#datasets/earthquakes';
import { render } from '@testing-library/react';
import { MorphChart } from 'aquanim';
import { kdSampling, morphState, pyramidSampling } from 'aquanim/core';
import { expect, test } from 'vitest';

const fields = [
  { value: 'longitude', domain: [-180, 180] },
  { value: 'latitude', domain: [-90, 90] },
];

test('a chart shows a sample with every class, and says so', () => {
  const props = { fields, color: 'type', sample: kdSampling({ size: 100 }) };
  const { table } = morphState(earthquakes, props);
  expect(new Set(table.groups).size).toBe(3);
  const { container } = render(<MorphChart data={earthquakes} {...props} />);
  expect(container.querySelector('svg').textContent).toContain(`${table.keys.length} of 1,707`);
});

test('most rows on show stay as a chunk is appended', () => {
  const [before, after] = [1200, 1500].map(
    (length) =>
      morphState(earthquakes.slice(0, length), { fields, sample: pyramidSampling({ chunk: 300 }) }).table.keys,
  );
  expect(before.filter((key) => after.includes(key)).length / before.length).toBeGreaterThan(0.75);
});
