import { crimea, type CrimeaMonth } from '#datasets/crimea';
import { electricity, type Generation } from '#datasets/electricity';
import { penguins, type Penguin } from '#datasets/penguins';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedStackedBars, type AnimatedStackedBarsProps } from 'aquanim';

export default {
  title: 'Charts/AnimatedStackedBars',
  component: AnimatedStackedBars,
  args: { layout: 'stacked', orientation: 'vertical', order: 'data' },
  argTypes: {
    layout: { control: 'inline-radio', options: ['stacked', 'grouped', 'percent'] },
    orientation: { control: 'inline-radio', options: ['vertical', 'horizontal'] },
    order: { control: 'select', options: ['data', 'name', 'ascending', 'descending', 'baseline'] },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof AnimatedStackedBars>;

type Story<Row> = StoryObj<Partial<AnimatedStackedBarsProps<Row>>>;

/** Long rows: one for each year and source. Click the legend to bring a source to the axis. */
export const Electricity: Story<Generation> = {
  render: (args) => (
    <AnimatedStackedBars
      data={electricity}
      category="year"
      series="source"
      value="net_generation_gwh"
      title="Electricity generated in Iowa, GWh"
      {...args}
    />
  ),
};

/** The series drains from its place and fills at the axis. The others ride up, and nothing passes over anything. */
export const Baseline: Story<Generation> = {
  ...Electricity,
  args: { defaultBaseline: 'Renewables', from: { baseline: null } },
};

/** The segments narrow into columns of their own, keeping their area, and then drop. */
export const Grouped: Story<Generation> = {
  ...Electricity,
  args: { layout: 'grouped', from: { layout: 'stacked' } },
};

/** Wide rows: one for each month, with a column for each cause. */
export const Crimea: Story<CrimeaMonth> = {
  render: (args) => (
    <AnimatedStackedBars
      data={crimea}
      category="month"
      series={['disease', 'wounds', 'other']}
      title="Deaths in the British army in the Crimean War"
      {...args}
    />
  ),
};

/** Each bar fills or drains to 100%. */
export const Shares: Story<CrimeaMonth> = {
  ...Crimea,
  args: { layout: 'percent', from: { layout: 'stacked' } },
};

/** Gaps open, as few bars as the order needs drain into them one after another, and the gaps close. */
export const Sorted: Story<CrimeaMonth> = {
  ...Crimea,
  args: { data: crimea.slice(4, 16), orientation: 'horizontal', order: 'descending', from: { order: 'data' } },
};

/** Months that leave drain away, and those that come fill to a marked level. */
export const NewRows: Story<CrimeaMonth> = {
  ...Crimea,
  args: { data: crimea.slice(7, 17), from: { data: crimea.slice(4, 14) } },
};

/** With no `value`, rows are counted. Values and totals are written where they fit. */
export const Counts: Story<Penguin> = {
  args: { showValues: true, showTotals: true },
  render: (args) => <AnimatedStackedBars data={penguins} category="island" series="species" {...args} />,
};

/** Dates are written in the locale. Here the legend hides a cause, and the mean follows. */
export const DatesAndReferences: Story<CrimeaMonth> = {
  ...Crimea,
  args: {
    category: ({ month }) => new Date(month),
    groupNames: { disease: 'Disease', wounds: 'Wounds', other: 'Other causes' },
    defaultHiddenGroups: [],
    references: [
      { y: 'mean', label: 'Mean' },
      { x: ['1854-12', '1855-02'], label: 'First winter' },
    ],
  },
};

const changes = electricity.slice(3).map((row) => {
  const before = electricity.find(({ year, source }) => year === row.year - 1 && source === row.source)!;
  return { ...row, net_generation_gwh: row.net_generation_gwh - before.net_generation_gwh };
});

/** Negative values stack below zero. */
export const NegativeValues: Story<Generation> = {
  ...Electricity,
  args: { data: changes, title: 'Change in Iowa’s generation on the year before, GWh' },
};

/** A missing value leaves no hole and reads as missing. A bar of zeros stays empty, also at 100%. */
export const MissingValues: Story<{ quarter: string; a: number; b: number | null; c: number }> = {
  args: { layout: 'percent' },
  render: (args) => (
    <AnimatedStackedBars
      data={[
        { quarter: 'Q1', a: 2, b: 3, c: 1 },
        { quarter: 'Q2', a: 2, b: null, c: 4 },
        { quarter: 'Q3', a: 0, b: 0, c: 0 },
        { quarter: 'Q4', a: 5, b: 1, c: 2 },
      ]}
      category="quarter"
      series={['a', 'b', 'c']}
      {...args}
    />
  ),
};
