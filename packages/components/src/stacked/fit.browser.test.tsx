import { crimea } from '#datasets/crimea';
import { electricity } from '#datasets/electricity';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { render } from '@testing-library/react';
import { AnimatedStackedBars } from 'aquanim';
import { expect, test } from 'vitest';

const power = { data: electricity, category: 'year', series: 'source', value: 'net_generation_gwh' };
const deaths = { data: crimea, category: 'month', series: ['disease', 'wounds', 'other'] };
const places = [
  '北海道',
  'A region with a name that is a good deal longer than its bar',
  'القاهرة',
  'Oslo',
  'Lima',
  'Perth',
];
const rows = places.map((place, i) => ({
  place,
  gain: 90_000 * (i + 1),
  loss: -70_000 * (i % 3),
  'a long name for a series': 4e4,
}));
const regions = {
  data: rows,
  category: 'place',
  series: ['gain', 'loss', 'a long name for a series'],
  xLabel: 'Across',
  yLabel: 'Up',
};
const CHANGES = {
  'sorting and grouping': {
    ...power,
    order: 'descending',
    layout: 'grouped',
    from: { order: 'data', layout: 'stacked' },
  },
  'a moving window at 100%': {
    ...deaths,
    data: crimea.slice(8),
    layout: 'percent',
    from: { data: crimea.slice(0, 12), layout: 'stacked' },
  },
  'long names that come and go': {
    ...regions,
    order: 'descending',
    from: { data: rows.slice(3), series: ['gain'], order: 'data' },
  },
};

const CASES = Object.keys(CHANGES).flatMap((name) =>
  ['vertical', 'horizontal'].map((orientation) => [name, orientation]),
);

test.each(CASES)(
  'no label is clipped or collides through %s, %s',
  (name, orientation) => {
    for (const width of [280, 520, 1600]) {
      const props = { ...CHANGES[name], orientation, width, height: 300, renderer: 'svg' };
      const { container, rerender, unmount } = render(<AnimatedStackedBars {...props} progress={0} />);
      for (let i = 0; i <= 60; i++) {
        rerender(<AnimatedStackedBars {...props} progress={i / 60} />);
        const svg = container.querySelector('svg');
        expect(svg.querySelectorAll('[data-liquid]').length).toBeGreaterThan(0);
        expect(labelFaults(svg, { wholeLines: true }), `${width} px, progress ${i / 60}`).toEqual([]);
      }
      unmount();
    }
  },
  120_000,
);
