import { population } from '#datasets/population';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { RaceMethod } from 'aquanim/core';
import { useBarRace } from 'aquanim/hooks';

interface Args {
  method: RaceMethod;
  top: number;
  progress?: number;
}

export default {
  title: 'Hooks/useBarRace',
  args: { method: 'instant', top: 10 },
  argTypes: {
    method: { control: 'inline-radio', options: ['baseline', 'insertion', 'instant', 'cycle'] },
    top: { control: { type: 'range', min: 3, max: 16 } },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.001 } },
  },
} satisfies Meta<Args>;

/** The hook gives bars, scales, verbs and overtakes, and the markup is yours. Data: gapminder.org, CC BY 4.0. */
export const OwnSvg: StoryObj<Args> = {
  render: function Lollipops(args) {
    const { frame, x, y, progress, playing, play, pause, overtakes } = useBarRace({
      data: population,
      time: 'year',
      name: 'country',
      value: 'population',
      width: 460,
      height: 320,
      ...args,
    });
    const last = overtakes.findLast((overtake) => overtake.progress <= progress);
    return (
      <>
        <svg viewBox="-110 0 640 320" fontSize={12} fill="currentColor" role="img" aria-label="Countries by population">
          {frame.bars.map(({ key, value, rank, opacity, rising }) => (
            <g key={key} transform={`translate(0 ${y(rank + 0.5)})`} opacity={opacity}>
              <line x2={x(value)} stroke="currentColor" opacity={0.4} />
              <circle cx={x(value)} r={6} fill={rising ? '#ed9f2e' : '#267ed2'} />
              <text x={-8} y={4} textAnchor="end">
                {key}
              </text>
              <text x={x(value) + 12} y={4}>
                {Math.round(value / 1e6)}M
              </text>
            </g>
          ))}
          <text x={520} y={310} fontSize={44} fontWeight={700} textAnchor="end">
            {String(frame.date)}
          </text>
        </svg>
        <button onClick={playing ? pause : play}>{playing ? 'Pause' : 'Play'}</button>{' '}
        {last && `${last.date}: ${last.name} passes ${last.passed}`}
      </>
    );
  },
};
