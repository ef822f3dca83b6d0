import { electricity } from '#datasets/electricity';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineChart } from 'aquanim';
import { stage } from 'aquanim/core';

/** Each name's part of the whole, in percent. */
type Shares = Map<string, number>;

const Waffle = defineChart({
  name: 'Waffle',
  state({ parts }: { parts: Record<string, number> }): Shares {
    const bad = Object.entries(parts).find(([, value]) => !(value >= 0));
    if (bad) throw new RangeError(`${bad[0]} must be 0 or more, got ${bad[1]}`);
    const total = Object.values(parts).reduce((sum, value) => sum + value, 0) || 1;
    return new Map(Object.entries(parts).map(([name, value]) => [name, (100 * value) / total]));
  },
  transition(from, to) {
    const names = [...new Set([...from.keys(), ...to.keys()])].sort();
    return stage('pour', 'amount', 900, (t) =>
      names
        .map((name) => ({ name, percent: (1 - t) * (from.get(name) ?? 0) + t * (to.get(name) ?? 0) }))
        .filter(({ percent }) => percent > 0),
    );
  },
  marks(parts, { width, height, color }) {
    const step = Math.min(width / 20, height / 5);
    const side = 0.88 * step;
    let end = 0;
    return parts.map((datum) => {
      const start = end;
      end += datum.percent;
      // A cell is one percent, and fills from the bottom, so each part's area is its share in every frame.
      const paths = [];
      for (let cell = Math.floor(start); cell < end - 1e-9; cell++) {
        const [x, floor] = [Math.floor(cell / 5) * step, (5 - (cell % 5)) * step];
        const [low, high] = [Math.max(start - cell, 0), Math.min(end - cell, 1)].map((y) => floor - y * side);
        paths.push([x, high, x + side, high, x + side, low, x, low]);
      }
      return { type: 'shape', key: datum.name, datum, paths, fill: color(datum.name) };
    });
  },
  legend: (parts) => parts.map(({ name }) => name),
});

const mixIn = (year: number): Record<string, number> =>
  Object.fromEntries(electricity.filter((row) => row.year === year).map((row) => [row.source, row.net_generation_gwh]));

/** A waffle chart from `defineChart`. It has the props, tooltips, keys, table and exports of the built-in charts. */
export default {
  title: 'Charts/Your own chart',
  parameters: { chart: Waffle },
  args: { year: 2017 },
  argTypes: { year: { control: { type: 'range', min: 2001, max: 2017 } } },
} satisfies Meta;

/** Iowa's electricity by source. Change the year, and the cells fill and drain. */
export const WaffleChart: StoryObj<{ year: number }> = {
  render: ({ year }) => (
    <Waffle parts={mixIn(year)} from={{ parts: mixIn(2001) }} title={`Electricity in Iowa, ${year}`} height={260} />
  ),
};
