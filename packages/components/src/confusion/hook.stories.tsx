import { digits } from '#datasets/digits';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useConfusionMosaic, type UseConfusionMosaicOptions } from 'aquanim/hooks';

type Args = Pick<UseConfusionMosaicOptions, 'view' | 'given' | 'order' | 'errorsOnly' | 'progress'>;

export default {
  title: 'Hooks/useConfusionMosaic',
  args: { view: 'mosaic', given: 'actual', order: 'labels', errorsOnly: false },
  argTypes: {
    view: { control: 'inline-radio', options: ['fluctuation', 'mosaic', 'heatmap'] },
    given: { control: 'inline-radio', options: ['actual', 'predicted'] },
    order: { control: 'inline-radio', options: ['labels', 'support', 'error', 'cluster'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** The hook gives rectangles, lanes and scales, and the markup is yours. */
export const OwnSvg: StoryObj<Args> = {
  render: function OwnSvg(args) {
    const { frame, x, y } = useConfusionMosaic({
      data: digits,
      actual: 'actual',
      predicted: 'predicted',
      from: { view: 'fluctuation' },
      width: 420,
      height: 420,
      ...args,
    });
    return (
      <svg viewBox="-24 -4 448 428" style={{ maxWidth: 520 }} role="img" aria-label="A classifier's answers on digits">
        {frame.liquids.flatMap(({ key, rects, datum }) =>
          rects.map((rect, part) => (
            <rect
              key={`${key} ${part}`}
              x={x(rect.x)}
              y={y(rect.y + rect.height)}
              width={x(rect.width) - x(0)}
              height={y(0) - y(rect.height)}
              rx={3}
              fill={datum.actual === datum.predicted ? '#15a589' : '#b03b7d'}
            />
          )),
        )}
        {frame.panels.map(({ rows, box, opacity }, i) => (
          <g key={i} opacity={opacity} textAnchor="end" dominantBaseline="central" fill="currentColor">
            {rows.map(({ class: { label }, start, size }) => (
              <text key={label} x={x(box.x) - 8} y={y(start + size / 2)} fontSize={Math.min(y(0) - y(size), 14)}>
                {label}
              </text>
            ))}
          </g>
        ))}
      </svg>
    );
  },
};
