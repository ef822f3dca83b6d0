import { bikeDays, HOURS } from '#datasets/bike-rentals';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useLineDensity } from 'aquanim/hooks';

const [COLUMNS, ROWS, CELL] = [46, 22, 14];

function Dots({ leastAtEight }: { leastAtEight: number }) {
  const { frame, matches } = useLineDensity({
    data: bikeDays,
    x: HOURS,
    series: 'date',
    queries: [{ x: [8, 8], y: [leastAtEight, 1000] }],
  });
  const { matching } = frame.density(COLUMNS, ROWS);
  return (
    <svg viewBox={`0 0 ${COLUMNS * CELL} ${ROWS * CELL}`} role="img" aria-label={`${matches.length} days`}>
      {Array.from(matching, (count, i) => (
        <circle
          key={i}
          cx={((i % COLUMNS) + 0.5) * CELL}
          cy={(Math.floor(i / COLUMNS) + 0.5) * CELL}
          r={Math.sqrt(count / (frame.count || 1)) * CELL}
          fill="#267ed2"
        />
      ))}
    </svg>
  );
}

export default {
  title: 'Hooks/useLineDensity',
  component: Dots,
  args: { leastAtEight: 0 },
  argTypes: { leastAtEight: { control: { type: 'range', min: 0, max: 800, step: 50 } } },
} satisfies Meta<typeof Dots>;

/** The density on a coarse grid, as dots. The area of the dots is the same in every column. */
export const OwnDots: StoryObj<typeof Dots> = {};
