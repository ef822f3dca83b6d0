import { wine } from '#datasets/wine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { morphShapes, type RepresentationName } from 'aquanim/core';
import { useMorph } from 'aquanim/hooks';

interface Args {
  representation: RepresentationName;
  stagger: boolean;
  progress?: number;
}

export default {
  title: 'Hooks/useMorph',
  args: { representation: 'parallel', stagger: true },
  argTypes: {
    representation: { control: 'inline-radio', options: ['scatter', 'parallel', 'column', 'bullseye'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** The hook gives a frame, `morphShapes` puts it in pixels, and the markup is yours. */
export const OwnSvg: StoryObj<Args> = {
  render: function OwnMorph(args) {
    const { frame } = useMorph({
      data: wine,
      fields: ['total_phenols', 'flavanoids', 'color_intensity'],
      color: 'class',
      from: { representation: 'bullseye' },
      ...args,
    });
    const shapes = morphShapes(frame, { x: 10, y: 10, width: 620, height: 340 });
    return (
      <svg viewBox="0 0 640 360" role="img" aria-label={`178 wines: ${frame.backdrop.name}`}>
        {shapes.map(({ points, color, size, opacity }, i) => (
          <polygon
            key={i}
            points={points.join(' ')}
            fill={color}
            stroke={color}
            strokeWidth={size}
            strokeLinejoin="round"
            opacity={opacity}
          />
        ))}
      </svg>
    );
  },
};
