import { penguins, type Penguin } from '#datasets/penguins';
import { population, type Population } from '#datasets/population';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedShares, ChartStory, storyboard, type AnimatedSharesProps } from 'aquanim';

export default {
  title: 'Charts/AnimatedShares',
  component: AnimatedShares,
  argTypes: {
    layout: { control: 'inline-radio', options: ['treemap', 'pie', 'donut', 'stack', 'bars'] },
    labels: { control: 'inline-radio', options: ['value', 'share', 'name', false] },
    top: { control: { type: 'range', min: 1, max: 62 } },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof AnimatedShares>;

type Story<Row> = StoryObj<Partial<AnimatedSharesProps<Row>>>;

const inYear = (year: number) => population.filter((row) => row.year === year);

/** Click a region to open it, and the legend to hide one. Change `layout` in the controls. */
export const Treemap: Story<Population> = {
  render: (args) => (
    <AnimatedShares
      data={inYear(2005)}
      name="country"
      value="population"
      group="region"
      title="People in 62 countries, 2005"
      {...args}
    />
  ),
};

/** The cuts turn upright, and the strip that they leave bends into a circle. No tile's area changes. */
export const TreemapToPie: Story<Population> = { ...Treemap, args: { layout: 'pie', from: { layout: 'treemap' } } };

/** The small countries drain into "Other". Click it to let them out. The middle shows the share under the pointer. */
export const Donut: Story<Population> = {
  ...Treemap,
  args: { layout: 'donut', group: undefined, top: 7, from: { top: 62 } },
};

/** The cuts turn level, and the rows stretch into bars of one width. */
export const Bars: Story<Population> = { ...Treemap, args: { layout: 'bars', top: 12, from: { layout: 'treemap' } } };

/** Groups go to any depth. With no `value`, rows are counted. */
export const Nested: Story<Penguin> = {
  render: (args) => (
    <AnimatedShares
      data={penguins}
      group={['island', 'species']}
      name="sex"
      labels="share"
      title="Penguins"
      {...args}
    />
  ),
};

/** Tiles keep their neighbours as the values change. */
export const FiftyYears: StoryObj = {
  render: () => (
    <ChartStory
      steps={Array.from({ length: 11 }, (_, i) => ({
        props: { data: inYear(1955 + 5 * i) },
        caption: `${1955 + 5 * i}`,
        hold: 100,
      }))}
      autoPlay
      loop
    >
      {({ data }) => <AnimatedShares data={data} name="country" value="population" group="region" />}
    </ChartStory>
  ),
};

/** A storyboard brings the regions in one after another. */
export const Entrance: Story<Population> = {
  ...Treemap,
  args: {
    entrance: storyboard({
      version: 1,
      units: [
        { select: 'data', groupBy: [{ field: 'group', delay: 250 }], effects: [{ type: 'fill', duration: 600 }] },
      ],
    }),
  },
};
