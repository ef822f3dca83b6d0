import { centralPark } from '#datasets/central-park';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useLineChart } from 'aquanim/hooks';

const size = { width: 640, height: 240 };

function Stems({ years }: { years: number }) {
  const domain = [`${2020 - years}-01-01`, '2020-01-01'] as const;
  const { frame, x, y } = useLineChart({ data: centralPark, x: 'date', y: 'temp_min_f', domain, ...size });
  return (
    <svg viewBox="0 0 640 240" role="img" aria-label={`Daily lows over ${years} years, above and below freezing`}>
      {frame.trace(size).map(({ key, xs, ys }) => (
        <path
          key={key}
          d={xs.map((at, i) => (Number.isNaN(ys[i]) ? '' : `M${x(at)} ${y(32)}V${y(ys[i])}`)).join('')}
          stroke="#267ed2"
        />
      ))}
    </svg>
  );
}

export default {
  title: 'Hooks/useLineChart',
  component: Stems,
  args: { years: 1 },
  argTypes: { years: { control: { type: 'range', min: 1, max: 150 } } },
} satisfies Meta<typeof Stems>;

/** The samples that the chart would draw, as stems from the freezing point. */
export const OwnStems: StoryObj<typeof Stems> = {};
