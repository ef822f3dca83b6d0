import { population } from '#datasets/population';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { render, screen } from '@testing-library/react';
import { AnimatedShares } from 'aquanim';
import { expect, test } from 'vitest';

const data = population.filter(({ year }) => year === 2005);

const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
const cross = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
function stepsOf(path) {
  const points = [0, 1, 2, 3, 4].map((i) => path.getPointAtLength((path.getTotalLength() * i) / 4));
  return points.slice(1).map((point, i) => [points[i], point]);
}

test.each([300, 900])('at %i px, the labels of 62 countries never collide, and no leaders cross', (width) => {
  for (const layout of ['treemap', 'pie', 'donut', 'stack', 'bars']) {
    for (const group of ['region', undefined]) {
      const props = { data, group, layout, width, height: 420, renderer: 'svg' };
      const { unmount } = render(<AnimatedShares name="country" value="population" {...props} />);
      const svg = screen.getByRole('img');
      expect(labelFaults(svg)).toEqual([]);
      const leaders = [...svg.querySelectorAll('path')]
        .filter((path) => !/z/i.test(path.getAttribute('d')))
        .map(stepsOf);
      if (layout === 'pie') expect(leaders.length).toBeGreaterThan(8);
      const steps = leaders.flat();
      expect(steps.filter((step) => steps.some((other) => cross(step, other)))).toEqual([]);
      unmount();
    }
  }
});
