import type { Meta, StoryObj } from '@storybook/react-vite';
import { useReshape } from 'aquanim/hooks';

interface Args {
  /** The width to go to. The height is 12 divided by it. */
  width: number;
  guides: boolean;
  progress?: number;
}

function Tank({ width, guides, progress }: Args) {
  const { frame, rect, x, y } = useReshape({
    from: { x: 0, y: 0, width: 8, height: 1.5 },
    to: { x: 0, y: 0, width, height: 12 / width },
    view: { x: -0.5, y: -0.5, width: 11.2, height: 7 },
    guides,
    progress,
  });
  const size = `${rect.width.toFixed(2)} × ${rect.height.toFixed(2)} = ${(rect.width * rect.height).toFixed(2)}`;
  return (
    <svg viewBox="0 0 640 400" role="img" aria-label="A rectangle that changes shape and keeps an area of 12">
      <rect
        x={x(rect.x)}
        y={y(rect.y + rect.height)}
        width={x(rect.width) - x(0)}
        height={y(0) - y(rect.height)}
        fill="#2f7fd8"
      />
      {frame.guides?.map((guide) => (
        <path
          key={guide.key}
          d={guide.paths.map((path) => `M${path.map((value, i) => (i % 2 ? y : x)(value)).join(' ')}`).join('')}
          fill="none"
          stroke="currentColor"
          strokeWidth={guide.strokeWidth}
          strokeDasharray={guide.dashed ? '4 3' : undefined}
          opacity={guide.opacity}
        />
      ))}
      <text x={x(0)} y={y(0) + 20} fill="currentColor" style={{ fontVariantNumeric: 'tabular-nums' }}>
        {size}
      </text>
    </svg>
  );
}

export default {
  title: 'Hooks/useReshape',
  component: Tank,
  args: { width: 2, guides: true },
  argTypes: {
    width: { control: { type: 'range', min: 2, max: 10, step: 0.5 } },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** Drag `width`: the rectangle follows from wherever it is, and its area stays 12. */
export const OwnSvg: StoryObj<Args> = {};
