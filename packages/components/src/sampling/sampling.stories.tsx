import { earthquakes } from '#datasets/earthquakes';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { MorphChart } from 'aquanim';
import { kdSampling, pyramidSampling } from 'aquanim/core';
import { useMemo } from 'react';

interface Args {
  representation: 'scatter' | 'parallel';
  seed: number;
  progress?: number;
}

export default {
  title: 'Building blocks/Sampling',
  args: { representation: 'scatter', seed: 1 },
  argTypes: {
    representation: { control: 'inline-radio', options: ['scatter', 'parallel'] },
    seed: { control: { type: 'range', min: 1, max: 20, step: 1 } },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

/** Every 8th event loses most of the lone ones. The kd-tree keeps them, with the same number of points. */
export const KdTree: StoryObj<Args> = {
  render: ({ seed, ...args }) => {
    const chart = {
      data: earthquakes,
      fields: ['longitude', 'latitude'],
      color: 'type',
      height: 320,
      ...args,
    } as const;
    return (
      <>
        <MorphChart
          {...chart}
          title="Every 8th"
          sample={([{ x }]) => Array.from({ length: x.length / 8 }, (_, i) => 8 * i)}
        />
        <MorphChart {...chart} title="Kd-tree" sample={kdSampling({ size: 213, seed })} />
      </>
    );
  },
};

/** Synthetic rows: three large clusters, a rare one, and a few strays. A row depends only on its index. */
function clusters(length: number) {
  const noise = (i: number, salt: number) => Math.abs((Math.sin(i * 12.9898 + salt * 78.233) * 43758.5453) % 1);
  const normal = (i: number, salt: number) =>
    Math.sqrt(-2 * Math.log(1 - noise(i, salt))) * Math.cos(2 * Math.PI * noise(i, salt + 1));
  const kinds = [
    { kind: 'Broad', below: 0.55, x: 38, y: 55, spread: 9 },
    { kind: 'Dense', below: 0.8, x: 64, y: 38, spread: 6 },
    { kind: 'Thin', below: 0.9997, x: 68, y: 70, spread: 8 },
    { kind: 'Rare', below: 0.9999, x: 18, y: 16, spread: 3 },
    { kind: 'Stray', below: 1, x: 50, y: 50, spread: 22 },
  ];
  const held = (value: number) => Math.min(Math.max(value, 0), 100);
  return Array.from({ length }, (_, i) => {
    const { kind, x, y, spread } = kinds.find(({ below }) => noise(i, 0) < below)!;
    return { kind, x: held(x + spread * normal(i, 1)), y: held(y + spread * normal(i, 3)) };
  });
}

const FIELDS = [
  { value: 'x', domain: [0, 100] },
  { value: 'y', domain: [0, 100] },
] as const;

/** A million synthetic rows, of which 200 are of the rare kind. Change `representation` to morph them. */
export const AMillionRows: StoryObj<Args & { size: number }> = {
  args: { size: 3000 },
  argTypes: { size: { control: { type: 'range', min: 500, max: 10_000, step: 500 } } },
  render: function AMillionRows({ size, seed, ...args }) {
    const rows = useMemo(() => clusters(1_000_000), []);
    return (
      <MorphChart data={rows} fields={FIELDS} color="kind" sample={kdSampling({ size, seed })} height={520} {...args} />
    );
  },
};

/** Drag `chunks` to append 10,000 synthetic rows at a time. Most of the points on show stay. */
export const ArrivingInChunks: StoryObj<Args & { chunks: number }> = {
  args: { chunks: 5 },
  argTypes: { chunks: { control: { type: 'range', min: 1, max: 30, step: 1 } } },
  render: function ArrivingInChunks({ chunks, seed, ...args }) {
    const rows = useMemo(() => clusters(chunks * 10_000), [chunks]);
    return (
      <MorphChart
        data={rows}
        fields={FIELDS}
        color="kind"
        sample={pyramidSampling({ chunk: 10_000, seed })}
        height={520}
        {...args}
      />
    );
  },
};
