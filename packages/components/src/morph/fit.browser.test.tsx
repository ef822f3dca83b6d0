import { wine } from '#datasets/wine';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { render, screen } from '@testing-library/react';
import { MorphChart } from 'aquanim';
import { alongTrend } from 'aquanim/core';
import { expect, test } from 'vitest';

const MEASURES = Object.keys(wine[0]).filter((name) => name !== 'class');
const data = wine.filter((_, i) => i % 20 === 0);
const LONG = [
  { value: (row) => row.proline * -1234, label: 'A measure with a name that is a good deal longer than its axis' },
  { value: 'hue', label: '北海道' },
  { value: (row) => row.ash / 1e4, label: 'القاهرة' },
];
const REPRESENTATIONS = ['scatter', 'parallel', 'column', 'bullseye'];

// Labels stand still and only fade, so the ends are all that there is to check.
test.each(REPRESENTATIONS)('no label is clipped or collides in %s', (representation) => {
  for (const fields of [MEASURES.slice(0, 2), LONG, MEASURES.slice(-5), MEASURES]) {
    for (const width of [280, 700, 1600]) {
      const props = { data, fields, width, representation, color: 'class', title: 'Wine', orient: alongTrend() };
      const { unmount } = render(<MorphChart {...props} />);
      expect(labelFaults(screen.getByRole('img')), `${fields.length} fields, ${width} px`).toEqual([]);
      unmount();
    }
  }
});

test.each(REPRESENTATIONS)('every field is named in full on a phone in %s', (representation) => {
  const fields = ['total_phenols', 'flavanoids', 'color_intensity'];
  render(<MorphChart data={data} fields={fields} color="class" representation={representation} width={300} />);
  const { textContent } = screen.getByRole('img');
  expect(fields.filter((field) => !textContent.includes(field))).toEqual([]);
  expect(textContent).not.toContain('…');
});
