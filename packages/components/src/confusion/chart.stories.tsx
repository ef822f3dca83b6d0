import { digits, type Prediction } from '#datasets/digits';
import { penguins } from '#datasets/penguins';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { ConfusionMosaic, type ConfusionDatum, type ConfusionMosaicProps } from 'aquanim';
import { useState } from 'react';

export default {
  title: 'Charts/ConfusionMosaic',
  component: ConfusionMosaic,
  argTypes: {
    view: { control: 'inline-radio', options: [undefined, 'fluctuation', 'mosaic', 'heatmap'] },
    given: { control: 'inline-radio', options: [undefined, 'actual', 'predicted'] },
    normalize: { control: 'inline-radio', options: ['none', 'row', 'column', 'total'] },
    order: { control: 'inline-radio', options: ['labels', 'support', 'error', 'cluster'] },
    shade: { control: 'inline-radio', options: [undefined, 'class', 'outcome', 'residual'] },
    marginals: { control: 'inline-radio', options: [undefined, 'actual', 'predicted'] },
    errorsOnly: { control: 'boolean' },
    showMetrics: { control: 'boolean' },
    showCaptions: { control: 'boolean' },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof ConfusionMosaic>;

type Story<Row = unknown> = StoryObj<Partial<ConfusionMosaicProps<Row>>>;

/**
 * Table 1 of Aupetit's "Aquanims": the damage in 3,820 photographs of disasters. Each square keeps its area on the way
 * to the mosaic, which shows that fewer than a quarter of those predicted as Mild are.
 */
export const PapersTable: Story = {
  name: 'The paper’s table',
  args: { defaultGiven: 'predicted', from: { view: 'fluctuation' }, showCaptions: true },
  render: (args) => (
    <ConfusionMosaic
      matrix={[
        [1458, 48, 78],
        [205, 102, 144],
        [85, 34, 1666],
      ]}
      labels={['None', 'Mild', 'Severe']}
      rows="predicted"
      {...args}
    />
  ),
};

/** The chart rests after each stage. The arrows go on and back. */
export const StepByStep: Story = {
  render: PapersTable.render,
  args: { defaultGiven: 'predicted', from: { view: 'fluctuation' }, stepwise: true },
};

/** A click on the legend takes a class's row and column out, and the others keep their colours. */
export const HidingClasses: Story = {
  render: PapersTable.render,
  args: { defaultHiddenGroups: ['Mild'], groupNames: { None: 'No damage' }, showMetrics: true },
};

/** The margin squares fill the unit square exactly. Press it to pour the other margin. */
export const Marginals: Story = {
  render: PapersTable.render,
  args: { defaultView: 'fluctuation', defaultMarginals: 'predicted', from: { marginals: null }, showCaptions: true },
};

/** Naive Bayes on 899 handwritten digits (Alpaydin and Kaynak, CC BY 4.0). */
export const Digits: Story<Prediction> = {
  args: { showMetrics: true, from: { view: 'heatmap' } },
  render: (args) => <ConfusionMosaic data={digits} actual="actual" predicted="predicted" {...args} />,
};

/** The right answers drain away, and the view closes in on the rest. */
export const ErrorsOnly: Story<Prediction> = {
  render: Digits.render,
  args: { errorsOnly: true, order: 'error', from: { errorsOnly: false } },
};

/** Errors between the members of a group pour into its diagonal. */
export const Groups: Story<Prediction> = {
  render: Digits.render,
  args: { groups: { Round: [0, 6, 8, 9], Straight: [1, 4, 7] }, from: { groups: {} } },
};

/** Blue cells hold more than guessing would put there, and amber ones fewer. */
export const Residuals: Story<Prediction> = {
  render: Digits.render,
  args: { defaultView: 'heatmap', shade: 'residual' },
};

/** Display names, axis titles, and a colour function that picks out the commonest errors. */
export const NamesAndColors: Story<Prediction> = {
  render: Digits.render,
  args: {
    groupNames: { ...'Zero One Two Three Four Five Six Seven Eight Nine'.split(' ') } as Record<number, string>,
    xAxis: { label: 'Read as', ticks: [0, 0.5, 0.9] },
    yAxis: { label: 'Written' },
    colors: ({ actual, predicted, count }: ConfusionDatum) =>
      actual === predicted ? 'steelblue' : count > 8 ? 'crimson' : 'silver',
  },
};

/** A click or Enter gives the rows behind a cell. */
export const Examples: Story<Prediction> = {
  render: function Examples(args) {
    const [cell, setCell] = useState<ConfusionDatum>();
    return (
      <>
        <ConfusionMosaic data={digits} actual="actual" predicted="predicted" onClick={setCell} {...args} />
        <p>{cell ? `${cell.actual} read as ${cell.predicted}: rows ${cell.indices?.join(', ')}` : 'Choose a cell.'}</p>
      </>
    );
  },
};

/** A binary classifier: a penguin is called male if it weighs enough (Palmer penguins, CC0). */
export const Threshold: Story = {
  args: { showMetrics: true },
  render: function Threshold(args) {
    const [grams, setGrams] = useState(3700);
    const sexed = penguins.filter(({ sex }) => sex);
    return (
      <>
        <label style={{ display: 'flex', gap: 12, marginBottom: 12 }}>
          Male from {grams} g
          <input
            type="range"
            min={2700}
            max={6300}
            step={50}
            value={grams}
            onChange={(event) => setGrams(event.target.valueAsNumber)}
            style={{ flex: 1 }}
          />
        </label>
        <ConfusionMosaic
          actual={sexed.map(({ sex }) => sex)}
          predicted={sexed.map(({ body_mass_g }) => (body_mass_g! >= grams ? 'male' : 'female'))}
          {...args}
        />
      </>
    );
  },
};

/** Made-up results, in which each class is confused with four others. Clustering brings each five together. */
export const HundredClasses: Story = {
  name: '100 classes',
  args: { defaultView: 'heatmap', order: 'cluster', from: { order: 'labels' }, height: 620 },
  render: (args) => {
    const count = (actual: number, predicted: number) => {
      const noise = (actual * 37 + predicted * 101 + actual * predicted) % 53;
      if (actual === predicted) return 45 + noise;
      return (actual - predicted) % 20 === 0 ? 1 + (noise % 14) : Number(noise < 4);
    };
    const classes = Array.from({ length: 100 }, (_, i) => i);
    return <ConfusionMosaic matrix={classes.map((a) => classes.map((p) => count(a, p)))} {...args} />;
  },
};
