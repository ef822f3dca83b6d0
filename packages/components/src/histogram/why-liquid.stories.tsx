import { penguins } from '#datasets/penguins';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { bin, histogramTransition, type Rect, type Transition } from 'aquanim/core';
import { usePlayback, type Scales } from 'aquanim/hooks';
import { useMemo } from 'react';
import { expect } from 'storybook/test';

interface Args {
  fromBins: number;
  toBins: number;
  progress?: number;
}

const masses = penguins.map((penguin) => penguin.body_mass_g);

/** One rectangle for each bin, with area 1 in all. */
function barsOf(bins: number): Rect[] {
  const { edges, counts, skipped } = bin(masses, { bins });
  return counts.map((count, i) => {
    const width = edges[i + 1] - edges[i];
    return { x: edges[i], y: 0, width, height: count / (masses.length - skipped) / width };
  });
}

/** The usual way: bars are matched by index, and one with no partner grows or shrinks where it stands. */
function tween(from: Rect[], to: Rect[], t: number): Rect[] {
  return Array.from({ length: Math.max(from.length, to.length) }, (_, i) => {
    const [a, b] = [from[i] ?? { ...to[i], height: 0 }, to[i] ?? { ...from[i], height: 0 }];
    const blend = (side: keyof Rect) => (1 - t) * a[side] + t * b[side];
    return { x: blend('x'), y: 0, width: blend('width'), height: blend('height') };
  });
}

/** The area that bars on one base line cover. What is hidden behind another counts once. */
function visibleArea(bars: readonly Rect[]): number {
  const cuts = bars.flatMap(({ x, width }) => [x, x + width]).sort((a, b) => a - b);
  return cuts.slice(1).reduce((area, right, i) => {
    const middle = (cuts[i] + right) / 2;
    const heights = bars.filter(({ x, width }) => x <= middle && middle < x + width).map(({ height }) => height);
    return area + (right - cuts[i]) * Math.max(0, ...heights);
  }, 0);
}

/** Both ways through the pour, in one still view and with the same easing. */
function bothWays(fromBins: number, toBins: number): Transition<{ view: Rect; plain: Rect[]; liquid: Rect[] }> {
  const ours = histogramTransition(bin(masses, { bins: fromBins }), bin(masses, { bins: toBins }));
  const { start = 0, end = 1 } = ours.stages.find(({ name }) => name === 'pour') ?? {};
  const [from, to] = [barsOf(fromBins), barsOf(toBins)];
  return {
    duration: 2400,
    stages: [{ name: 'pour', start: 0, end: 1, changes: 'shape' }],
    at(t) {
      const { view, liquids } = ours.at(start + t * (end - start));
      return { view, plain: tween(from, to, t * t * (3 - 2 * t)), liquid: liquids.flatMap(({ rects }) => rects) };
    },
  };
}

function Panel({ name, bars, x, y }: { name: string; bars: Rect[] } & Scales) {
  const area = visibleArea(bars);
  const color = Math.abs(area - 1) < 0.005 ? '#15a589' : '#dc594f';
  return (
    <section style={{ flex: '1 1 280px' }} aria-label={name}>
      <div style={{ fontSize: 16, fontWeight: 600 }}>{name}</div>
      <svg viewBox="0 0 420 280" role="img" aria-label="Body masses of penguins" style={{ display: 'block' }}>
        {bars.map((bar, i) => (
          <rect
            key={i}
            x={x(bar.x)}
            y={y(bar.height)}
            width={x(bar.x + bar.width) - x(bar.x)}
            height={y(0) - y(bar.height)}
            fill="#267ed2"
            fillOpacity={0.7}
            shapeRendering="crispEdges"
          />
        ))}
      </svg>
      <p style={{ display: 'flex', justifyContent: 'space-between', margin: '14px 0 6px' }}>
        Visible area <strong style={{ fontVariantNumeric: 'tabular-nums' }}>{(100 * area).toFixed(1)}%</strong>
      </p>
      <div
        role="meter"
        aria-label={`${name}: visible area`}
        aria-valuenow={Math.round(1000 * area) / 10}
        style={{ borderRadius: 4, background: '#8883' }}
      >
        <div style={{ width: `${Math.min(100 * area, 100)}%`, height: 8, borderRadius: 4, background: color }} />
      </div>
    </section>
  );
}

function Comparison({ fromBins, toBins, progress }: Args) {
  const transition = useMemo(() => bothWays(fromBins, toBins), [fromBins, toBins]);
  const { frame, x, y } = usePlayback(transition, { width: 420, height: 280, alternate: true, progress });
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 40 }}>
      <Panel name="A plain tween" bars={frame.plain} x={x} y={y} />
      <Panel name="aquanim" bars={frame.liquid} x={x} y={y} />
    </div>
  );
}

export default {
  title: 'Charts/A tween and a liquid',
  component: Comparison,
  args: { fromBins: 10, toBins: 23 },
  argTypes: {
    fromBins: { control: { type: 'range', min: 1, max: 60 } },
    toBins: { control: { type: 'range', min: 1, max: 60 } },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** The same re-binning of the same penguins. Tweened bars slide behind one another, and their data goes missing. */
export const SideBySide: StoryObj<Args> = {};

/** Half way. The tween is darker where its bars overlap. */
export const HalfWay: StoryObj<Args> = {
  args: { progress: 0.5 },
  async play({ canvas }) {
    const [plain, liquid] = canvas.getAllByRole('meter').map((meter) => Number(meter.ariaValueNow));
    await expect(plain).toBeLessThan(95);
    await expect(liquid).toBe(100);
  },
};
