import { weather } from '#datasets/weather';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { HistogramFlow } from 'aquanim/core';
import { useHistogram } from 'aquanim/hooks';

interface Args {
  bins: number;
  flow: HistogramFlow;
  progress?: number;
}

export default {
  title: 'Hooks/useHistogram',
  args: { bins: 30, flow: 'vessels' },
  argTypes: {
    bins: { control: { type: 'range', min: 1, max: 80 } },
    flow: { control: 'inline-radio', options: ['direct', 'vessels'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** The hook gives rectangles and scales, and the markup is yours: here each takes the colour of its temperature. */
export const OwnSvg: StoryObj<Args> = {
  render: function Temperatures(args) {
    const { frame, x, y } = useHistogram({
      data: weather,
      value: 'temp_max_c',
      from: { bins: 6 },
      width: 640,
      height: 300,
      ...args,
    });
    return (
      <svg viewBox="0 0 640 324" role="img" aria-label="Daily highs in Seattle, 2012 to 2015">
        {frame.liquids
          .flatMap(({ rects }) => rects)
          .map((rect, i) => (
            <rect
              key={i}
              x={x(rect.x)}
              y={y(rect.y + rect.height)}
              width={x(rect.x + rect.width) - x(rect.x)}
              height={y(0) - y(rect.height)}
              fill={`oklch(0.72 0.14 ${250 - 6.5 * (rect.x + rect.width / 2)})`}
              shapeRendering="crispEdges"
            />
          ))}
        {x.ticks(8).map((tick) => (
          <text key={tick} x={x(tick)} y={318} textAnchor="middle" fontSize={12} fill="currentColor">
            {tick}°
          </text>
        ))}
      </svg>
    );
  },
};
