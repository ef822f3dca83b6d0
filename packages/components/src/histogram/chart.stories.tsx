import { earthquakes, type Earthquake } from '#datasets/earthquakes';
import { penguins, type Penguin } from '#datasets/penguins';
import { weather, type Weather } from '#datasets/weather';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedHistogram, type AnimatedHistogramProps } from 'aquanim';
import { useMemo, useState } from 'react';

export default {
  title: 'Charts/AnimatedHistogram',
  component: AnimatedHistogram,
  argTypes: {
    bins: { control: { type: 'range', min: 1, max: 80 } },
    axis: { control: 'inline-radio', options: ['count', 'density', 'percent'] },
    flow: { control: 'inline-radio', options: ['direct', 'vessels'] },
    color: { control: 'select', options: [undefined, 'species', 'island', 'sex'] },
    showShare: { control: 'boolean' },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof AnimatedHistogram>;

type Story<Row> = StoryObj<Partial<AnimatedHistogramProps<Row>>>;

/** Drag `bins`. The liquid pours from the light outline into the dark one, and its area never changes. */
export const Rebinning: Story<Penguin> = {
  args: { bins: 23, from: { bins: 10 } },
  render: (args) => <AnimatedHistogram data={penguins} value="body_mass_g" xLabel="Body mass (g)" {...args} />,
};

/** Neighbouring bins level out on the way, like communicating vessels. */
export const Vessels: Story<Penguin> = { ...Rebinning, args: { bins: 8, from: { bins: 40 }, flow: 'vessels' } };

/** Groups stack within bins, and each keeps its own area. */
export const Groups: Story<Penguin> = { ...Rebinning, args: { ...Rebinning.args, color: 'species' } };

/** Wide bins would look fuller than they are, so uneven bins read as density. */
export const UnevenBins: Story<Penguin> = {
  ...Rebinning,
  args: { bins: [2500, 3200, 3500, 3700, 4000, 4800, 6500], from: { bins: 12 } },
  argTypes: { bins: { control: 'object' } },
};

/** Drag across the bars, or press Shift with an arrow key. A click selects one bin or clears the selection. */
export const Selection: Story<Penguin> = { ...Rebinning, args: { defaultSelection: [4600, 5600], showShare: false } };

/** The selection drains to the bottom and the rest levels out, which makes its share a height. */
export const Share: Story<Penguin> = {
  ...Rebinning,
  args: { defaultSelection: [4600, 5600], showShare: true, from: { showShare: false } },
};

/** Each selection has a name and a colour. Turn on `showShare` to compare them. */
export const SeveralSelections: Story<Penguin> = {
  ...Rebinning,
  args: {
    selections: [
      { name: 'Light', range: [2600, 3400] },
      { name: 'Heavy', range: [5000, 6400] },
    ],
    showShare: false,
  },
};

/** What is added fills in red, and what is removed drains in blue. Then the area returns to 1. */
export const NewData: Story<Penguin> = {
  render: function Filtered(args) {
    const [island, setIsland] = useState('Dream');
    const on = (name: string) => penguins.filter((penguin) => penguin.island === name);
    return (
      <>
        <label>
          Island{' '}
          <select value={island} onChange={(event) => setIsland(event.target.value)}>
            <option>Biscoe</option>
            <option>Dream</option>
            <option>Torgersen</option>
          </select>
        </label>
        <AnimatedHistogram
          data={on(island)}
          from={{ data: on('Biscoe') }}
          value="body_mass_g"
          domain={[2500, 6500]}
          bins={16}
          xLabel="Body mass (g)"
          {...args}
        />
      </>
    );
  },
};

/** Drag across the masses to filter the flippers. A fixed `domain` keeps the second chart's bins in place. */
export const CrossFilter: StoryObj = {
  render: function Linked() {
    const [chosen, setChosen] = useState<Penguin[] | null>(null);
    return (
      <>
        <AnimatedHistogram
          data={penguins}
          value="body_mass_g"
          xLabel="Body mass (g)"
          onSelectionChange={(range, rows) => setChosen(range && rows)}
          height={240}
        />
        <AnimatedHistogram
          data={chosen ?? penguins}
          value="flipper_length_mm"
          xLabel="Flipper length (mm)"
          domain={[170, 235]}
          binWidth={5}
          height={240}
        />
      </>
    );
  },
};

/** One of numpy's rules chooses the bins. Data: U.S. Geological Survey. */
export const Rules: Story<Earthquake> = {
  args: { bins: 'fd', from: { bins: 'sturges' } },
  argTypes: {
    bins: { control: 'select', options: ['auto', 'fd', 'doane', 'scott', 'stone', 'rice', 'sturges', 'sqrt'] },
    color: { options: [undefined, 'type'] },
  },
  render: (args) => <AnimatedHistogram data={earthquakes} value="magnitude" xLabel="Magnitude" {...args} />,
};

/** Bins that are even in the logarithm show what a linear axis hides. Data: U.S. Geological Survey. */
export const Logarithmic: Story<Earthquake> = {
  args: { xAxis: { scale: 'log' }, from: { xAxis: { scale: 'linear' } } },
  argTypes: { color: { control: false } },
  render: (args) => <AnimatedHistogram data={earthquakes} value="depth_km" xLabel="Depth (km)" {...args} />,
};

/** A fixed axis and references. Hide a species in the legend, and the median follows. */
export const References: Story<Penguin> = {
  ...Rebinning,
  args: {
    color: 'species',
    yAxis: { domain: [0, 50] },
    references: [
      { x: 'median', label: (grams) => `Median, ${Math.round(grams)} g` },
      { x: [{ quantile: 0.9 }, Infinity], label: 'The heaviest tenth' },
    ],
  },
};

/** Dates fall in calendar bins, here with each day weighted by its rain. Data: NOAA. */
export const Dates: Story<Weather> = {
  args: { binWidth: 'month', from: { binWidth: 'year' } },
  argTypes: {
    binWidth: { control: 'inline-radio', options: ['week', 'month', 'quarter', 'year'] },
    bins: { control: false },
    color: { control: false },
  },
  render: (args) => (
    <AnimatedHistogram
      data={weather}
      value="date"
      weights="precipitation_mm"
      title="Rain in Seattle"
      xLabel=""
      strings={{ count: 'Millimetres' }}
      {...args}
    />
  ),
};

/** A database can do the counting. Other edges with an equal total are a re-binning. */
export const ReadyMadeCounts: Story<never> = {
  argTypes: { bins: { control: false }, color: { control: false } },
  render: (args) => (
    <AnimatedHistogram
      edges={[170, 180, 190, 200, 210, 220, 230, 240]}
      counts={[8, 69, 113, 38, 71, 35, 8]}
      from={{ edges: [170, 200, 240], counts: [190, 152] }}
      xLabel="Flipper length (mm)"
      {...args}
    />
  ),
};

/** A million made-up values in a typed array, which is read in place. */
export const AMillionValues: Story<number> = {
  args: { bins: 500, from: { bins: 200 } },
  argTypes: { bins: { control: { type: 'range', min: 1, max: 1000 } }, color: { control: false } },
  render: function Million(args) {
    const values = useMemo(() => {
      const normal = () => Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
      return new Float64Array(1e6).map((_, i) => (i % 3 ? normal() : 3 + normal() / 2));
    }, []);
    return <AnimatedHistogram data={values} {...args} />;
  },
};
