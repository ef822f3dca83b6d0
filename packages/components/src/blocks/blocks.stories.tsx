import type { Meta, StoryObj } from '@storybook/react-vite';
import { LiquidChart, type LiquidChartProps } from 'aquanim';
import { empty, fill, reshape, sequence, shift, shiftSegments, transfer, type Rect } from 'aquanim/core';
import { usePlayback } from 'aquanim/hooks';
import { useMemo } from 'react';

interface Args extends Omit<LiquidChartProps, 'transition'> {
  /** Draws the containers, levels and pistons. */
  guides: boolean;
}

export default {
  title: 'Building blocks/LiquidChart',
  component: LiquidChart,
  args: { guides: true, alternate: true },
  argTypes: { transition: { control: false }, progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } } },
} satisfies Meta;

type Story = StoryObj<Args>;

const rect = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });
const VIEW = rect(-0.5, -0.5, 12, 7);

/** The dashed line marks the level that filling starts from. */
export const Fill: Story = {
  render: function Fill({ guides, ...props }) {
    const transition = useMemo(() => fill(rect(4, 0, 3, 2), rect(4, 0, 3, 6), { guides, view: VIEW }), [guides]);
    return <LiquidChart transition={transition} {...props} />;
  },
};

/** The dashed line marks the level that emptying goes to. */
export const Empty: Story = {
  render: function Empty({ guides, ...props }) {
    const transition = useMemo(() => empty(rect(1, 2, 9, 2), rect(1, 2, 3, 2), { guides, view: VIEW }), [guides]);
    return <LiquidChart transition={transition} {...props} />;
  },
};

/** The liquid slides along its container. */
export const Shift: Story = {
  render: function Shift({ guides, ...props }) {
    const transition = useMemo(() => shift(rect(1, 2, 3, 2), rect(7, 2, 3, 2), { guides, view: VIEW }), [guides]);
    return <LiquidChart transition={transition} {...props} />;
  },
};

/** What leaves one container enters the others, so a narrow one rises further than a wide one falls. */
export const Transfer: Story = {
  render: function Transfer({ guides, ...props }) {
    const transition = useMemo(
      () =>
        transfer(
          [rect(0, 0, 5, 3), rect(6, 0, 1, 1), rect(8, 0, 3, 0)],
          [rect(0, 0, 5, 0.8), rect(6, 0, 1, 6), rect(8, 0, 3, 2)],
          { guides, view: VIEW },
        ),
      [guides],
    );
    return <LiquidChart transition={transition} {...props} />;
  },
};

const [water, oil, wine] = [
  { key: 'water', size: 2.5 },
  { key: 'oil', size: 1.5 },
  { key: 'wine', size: 2 },
];

/** The top segment reaches the bottom through a hidden pipe, and lifts the others. */
export const CommunicatingSegments: Story = {
  render: function CommunicatingSegments({ guides, ...props }) {
    const transition = useMemo(
      () => shiftSegments(rect(4, 0, 3, 6), [water, oil, wine], [wine, water, oil], { guides, view: VIEW }),
      [guides],
    );
    return <LiquidChart transition={transition} {...props} />;
  },
};

/** Each case is named for its moving edges: L is linear, and H hyperbolic. */
const CASES = {
  'L.H': { to: rect(2, 2, 2, 4), options: {} },
  'LL.H': { to: rect(4, 2, 2, 4), options: {} },
  'H.LL': { to: rect(2, 1, 2, 4), options: {} },
  'L.HH': { to: rect(2, 1, 2, 4), options: { piston: 'x' } },
  'HH.L': { to: rect(4, 2, 2, 4), options: { piston: 'y' } },
  'LL.HH': { to: rect(4, 1, 2, 4), options: { translate: false } },
  'translation first': { to: rect(9, 0, 2, 4), options: {} },
} as const;

/** The thick line is the piston, and the box around both rectangles the cylinder. */
export const Reshape: StoryObj<Args & { edges: keyof typeof CASES }> = {
  args: { edges: 'L.H' },
  argTypes: { edges: { control: 'inline-radio', options: Object.keys(CASES) } },
  render: function Reshape({ edges, guides, ...props }) {
    const { to, options } = CASES[edges];
    const transition = useMemo(
      () => reshape(rect(2, 2, 6.4, 1.25), to, { ...options, guides, view: VIEW }),
      [to, options, guides],
    );
    return <LiquidChart transition={transition} {...props} />;
  },
};

const pourAndPack = (guides: boolean) =>
  sequence(
    fill(rect(0, 0, 2, 1), rect(0, 0, 2, 6), { key: 'water', guides }),
    transfer([rect(0, 0, 2, 6), rect(3, 0, 1, 0)], [rect(0, 0, 2, 4), rect(3, 0, 1, 4)], { key: 'water', guides }),
    reshape(rect(3, 0, 1, 4), rect(3, 0, 4, 1), { key: 'water', guides }),
    reshape(rect(9, 3, 2, 3), rect(3, 3, 4, 1.5), { key: 'oil', guides }),
    shift(rect(3, 3, 4, 1.5), rect(3, 1, 4, 1.5), { key: 'oil', guides }),
  );

/** Five blocks and two liquids as one picture. Each block mentions only what it moves. */
export const Sequence: Story = {
  render: function Sequence({ guides, ...props }) {
    const transition = useMemo(() => pourAndPack(guides), [guides]);
    return <LiquidChart transition={transition} {...props} />;
  },
};

/** `usePlayback` runs the clock, and the markup is yours. */
export const OwnSvg: Story = {
  argTypes: { guides: { control: false } },
  render: function OwnSvg({ progress }) {
    const transition = useMemo(() => pourAndPack(false), []);
    const { frame, stage, x, y, play } = usePlayback(transition, { progress });
    return (
      <>
        <button onClick={play}>Play</button> {stage?.name}
        <svg viewBox="0 0 640 400" role="img" aria-label="Water and oil are poured and packed">
          {frame.liquids.flatMap(({ key, rects }) =>
            rects.map((each, part) => (
              <rect
                key={`${key} ${part}`}
                x={x(each.x)}
                y={y(each.y + each.height)}
                width={x(each.width) - x(0)}
                height={y(0) - y(each.height)}
                fill={key === 'water' ? '#2f7fd8' : '#f0a12e'}
              />
            )),
          )}
        </svg>
      </>
    );
  },
};
