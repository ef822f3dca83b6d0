import { electricity } from '#datasets/electricity';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { StackedLayout, StackedOrder } from 'aquanim/core';
import { useStackedBars } from 'aquanim/hooks';

interface Args {
  layout: StackedLayout;
  order: StackedOrder;
  baseline: string;
  progress?: number;
}

const decade = electricity.filter(({ year }) => year > 2007);

function OwnBars(args: Args) {
  const { frame, x, y } = useStackedBars({
    data: decade,
    category: 'year',
    series: 'source',
    value: 'net_generation_gwh',
    from: { baseline: 'Fossil Fuels' },
    width: 640,
    height: 320,
    ...args,
  });
  return (
    <svg viewBox="0 0 640 344" role="img" aria-label="Electricity generated in Iowa, by source">
      {frame.liquids.flatMap(({ key, rects, fill }) =>
        rects.map((rect, part) => (
          <rect
            key={`${key} ${part}`}
            x={x(rect.x)}
            y={y(rect.y + rect.height)}
            width={x(rect.width) - x(0)}
            height={y(0) - y(rect.height)}
            rx={3}
            fill={fill}
          />
        )),
      )}
      {frame.categories.map(({ key, name, position, opacity }) => (
        <text key={key} x={x(position)} y={338} opacity={opacity} textAnchor="middle" fontSize={12} fill="currentColor">
          {name}
        </text>
      ))}
    </svg>
  );
}

export default {
  title: 'Hooks/useStackedBars',
  component: OwnBars,
  args: { layout: 'stacked', order: 'data', baseline: 'Renewables' },
  argTypes: {
    layout: { control: 'inline-radio', options: ['stacked', 'grouped', 'percent'] },
    order: { control: 'select', options: ['data', 'ascending', 'descending', 'baseline'] },
    baseline: { control: 'inline-radio', options: ['Fossil Fuels', 'Nuclear Energy', 'Renewables'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** The hook gives rectangles and scales, and the markup is yours. */
export const OwnSvg: StoryObj<Args> = {};
