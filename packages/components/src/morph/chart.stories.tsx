import { penguins, type Penguin } from '#datasets/penguins';
import { wine, type Wine } from '#datasets/wine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { MorphChart, type MorphChartProps } from 'aquanim';
import { alongTrend, highlightScheme, kdSampling, type MorphPoint, type Representation } from 'aquanim/core';
import { useState } from 'react';

export default {
  title: 'Charts/MorphChart',
  component: MorphChart,
  args: { stagger: false, align: true, match: 'proportional' },
  argTypes: {
    representation: { control: 'inline-radio', options: ['scatter', 'parallel', 'column', 'bullseye'] },
    stagger: { control: 'boolean' },
    match: { control: 'inline-radio', options: ['proportional', 'last'] },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof MorphChart>;

type Story<Row> = StoryObj<Partial<MorphChartProps<Row>>>;

/** A plot for each pair of neighbouring fields. Drag across some wines, then choose another representation. */
export const Scatter: Story<Wine> = {
  args: { representation: 'scatter', from: { representation: 'parallel' } },
  render: (args) => (
    <MorphChart
      data={wine}
      fields={[
        { value: 'total_phenols', label: 'Phenols' },
        { value: 'flavanoids', label: 'Flavanoids' },
        { value: 'color_intensity', label: 'Colour intensity' },
      ]}
      color="class"
      title="178 wines from three cultivars"
      {...args}
    />
  ),
};

/** Each dot stretches into the line between its two values, as its axes swing upright. */
export const Parallel: Story<Wine> = {
  ...Scatter,
  args: { representation: 'parallel', from: { representation: 'scatter' } },
};

/** The difference between the first two fields, against the third. */
export const Column: Story<Wine> = {
  ...Scatter,
  args: { representation: 'column', from: { representation: 'scatter' } },
};

/** Each scatter plot bends into a sector: across becomes around, and up becomes outwards. */
export const Bullseye: Story<Wine> = {
  ...Scatter,
  args: { representation: 'bullseye', from: { representation: 'scatter' } },
};

/** A fifth representation. It morphs to and from the other four with no further code. */
export const Ellipses: Story<Wine> = {
  args: { from: { representation: 'parallel' } },
  render: (args) => {
    const ellipses: Representation<Wine> = ({ fields: [across, up, wide, tall] }) => ({
      name: 'Ellipses',
      note: `Width shows ${wide.label}, and height ${tall.label}`,
      // prettier-ignore
      axes: [
        { ...up, path: [[0, 0], [0, 1]], grid: [1, 0] },
        { ...across, path: [[0, 0], [1, 0]], grid: [0, 1] },
      ],
      polygons([x, y, width, height]) {
        const points = Array.from({ length: 24 }, (_, i): MorphPoint => {
          const angle = (i * Math.PI) / 12;
          return [x, y, (2 + 14 * width) * Math.cos(angle), (2 + 14 * height) * Math.sin(angle)];
        });
        return [{ points, opacity: 0.6 }];
      },
    });
    return (
      <MorphChart
        data={wine}
        fields={['alcohol', 'flavanoids', 'color_intensity', 'proline']}
        color="class"
        representation={ellipses}
        {...args}
      />
    );
  },
};

/** The species set off one after another. Two penguins were not measured, and the chart says so. */
export const Staggered: Story<Penguin> = {
  args: { representation: 'parallel', stagger: true, from: { representation: 'scatter' } },
  render: (args) => (
    <MorphChart
      data={penguins}
      fields={['bill_length_mm', 'bill_depth_mm', 'flipper_length_mm', 'body_mass_g']}
      color="species"
      {...args}
    />
  ),
};

/** Two charts share a selection. What is not selected turns faint, and keeps its hue. */
export const Brushing: Story<Wine> = {
  args: { representation: 'parallel', from: { representation: 'scatter' } },
  render: function Linked(args) {
    const [selection, setSelection] = useState<readonly number[] | null>(() =>
      wine.flatMap(({ alcohol }, index) => (alcohol > 13.7 ? [index] : [])),
    );
    const shared = {
      data: wine,
      color: 'class',
      colors: highlightScheme({ palette: ['#267ed2', '#e08a00', '#15a589'] }),
      selection,
      onSelectionChange: setSelection,
      height: 300,
    } as const;
    return (
      <>
        <MorphChart {...shared} fields={['alcohol', 'flavanoids', 'hue']} aria-label="Alcohol, flavanoids and hue" />
        <MorphChart {...shared} fields={['alcohol', 'malic_acid', 'ash', 'proline']} legend={false} {...args} />
      </>
    );
  },
};

/** Over all penguins, longer bills are shallower. Within each species they are deeper, which the marks show. */
export const AlongTheTrend: Story<Penguin> = {
  args: { representation: 'scatter', from: { orient: undefined } },
  render: (args) => (
    <MorphChart
      data={penguins}
      fields={['bill_length_mm', 'bill_depth_mm']}
      color="species"
      orient={alongTrend()}
      {...args}
    />
  ),
};

/** A million made-up points on three spiral arms, one of them rare. The sample keeps it, and the chart says that it is one. */
export const MillionRows: Story<{ x: number; y: number; arm: string }> = {
  args: { representation: 'scatter', from: { representation: 'parallel' } },
  parameters: { docs: { story: { inline: false, height: '560px' } } },
  render: function Million(args) {
    const [rows] = useState(() =>
      Array.from({ length: 1_000_000 }, (_, i) => {
        const [along, spread, around] = [0.8191725, 0.6710436, 0.5497005].map((step) => ((i + 0.5) * step) % 1);
        const arm = i % 200 === 0 ? 2 : i % 2;
        const [angle, blur] = [5 * along + 2.1 * arm, 0.07 * Math.sqrt(-Math.log(1 - spread))];
        return {
          x: along * Math.cos(angle) + blur * Math.cos(2 * Math.PI * around),
          y: along * Math.sin(angle) + blur * Math.sin(2 * Math.PI * around),
          arm: ['First arm', 'Second arm', 'Rare arm'][arm],
        };
      }),
    );
    return <MorphChart data={rows} fields={['x', 'y']} color="arm" sample={kdSampling()} {...args} />;
  },
};
