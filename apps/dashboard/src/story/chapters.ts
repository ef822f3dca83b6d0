import type { ConfusionMosaicProps, Storyboard, StoryStep } from 'aquanim';
import { confusion, confusionMetrics } from 'aquanim/core';

/** Table 1 of Aupetit's "Aquanims": the damage that a neural network saw in photographs of disasters. */
export const DAMAGE = {
  labels: ['None', 'Mild', 'Severe'],
  rows: 'predicted',
  matrix: [
    [1458, 48, 78],
    [205, 102, 144],
    [85, 34, 1666],
  ],
} as const;

type View = Pick<ConfusionMosaicProps, 'view' | 'given' | 'marginals' | 'errorsOnly'>;

export interface Chapter extends StoryStep<View> {
  heading: string;
  /** The predicted class whose cells are ringed. */
  ring?: string;
}

const [NONE, MILD, SEVERE] = [0, 1, 2];
const table = confusion(DAMAGE);
const { counts, total } = table;
const { accuracy, classes } = confusionMetrics(table);
const called = (predicted: number): number => counts.reduce((sum, row) => sum + row[predicted], 0);
const errors = total - counts.reduce((sum, row, i) => sum + row[i], 0);
const mildErrors = called(MILD) + classes[MILD].support - 2 * counts[MILD][MILD];

const number = (value: number): string => value.toLocaleString('en-US');
const percent = (share: number | null): string => `${Math.round(100 * (share ?? 0))}%`;

export const ACCURACY = percent(accuracy);

/** The diagonal fills first, and then the mistakes. */
export const OPENING: Storyboard = {
  version: 1,
  units: [
    {
      select: 'data',
      groupBy: [{ field: 'count', sort: 'descending', delay: 110 }],
      effects: [{ type: 'fill', duration: 600, easing: 'ease-out' }],
    },
  ],
};

const CHAPTERS: Chapter[] = [
  {
    heading: 'Nine numbers',
    caption: `A neural network sorted ${number(total)} photographs of disasters by the damage that they show. Each row is what it said, and each column is what people saw. On the diagonal they agree, ${ACCURACY} of the time.`,
    props: { view: 'heatmap', given: 'predicted' },
  },
  {
    heading: 'Counts become areas',
    caption: `Now each square's area is its count. Two are huge. Only ${classes[MILD].support} photographs show mild damage, against ${number(classes[NONE].support)} with none and ${number(classes[SEVERE].support)} with severe damage.`,
    props: { view: 'fluctuation', given: 'predicted' },
  },
  {
    heading: 'The rows add up to one',
    caption: `The squares in the margin are the rows' totals. Poured into the grey square, which stands for all ${number(total)} photographs, they fill it exactly.`,
    props: { view: 'fluctuation', given: 'predicted', marginals: 'predicted' },
  },
  {
    heading: 'Same areas, new shapes',
    caption: `Each row's squares flow into one band. Its height is how often the network gives that answer: None ${percent(called(NONE) / total)}, Mild ${percent(called(MILD) / total)} and Severe ${percent(called(SEVERE) / total)}.`,
    props: { view: 'mosaic', given: 'predicted' },
  },
  {
    heading: 'When it says “Mild”, doubt it',
    caption: `A cell's width is its share of the band. Of ${called(MILD)} photographs called Mild, only ${percent(classes[MILD].precision)} are. Another ${percent(counts[NONE][MILD] / called(MILD))} show no damage, and ${percent(counts[SEVERE][MILD] / called(MILD))} show severe damage.`,
    props: { view: 'mosaic', given: 'predicted' },
    ring: 'Mild',
  },
  {
    heading: 'Ask the other way round',
    caption: `Pour the same cells into bands of what people saw, and the widths are recall. The network finds ${percent(classes[SEVERE].recall)} of severe damage, but only ${percent(classes[MILD].recall)} of mild damage.`,
    props: { view: 'mosaic', given: 'actual' },
  },
  {
    heading: 'Only the mistakes',
    caption: `Drain the right answers and ${errors} mistakes remain. Mild is ${percent(classes[MILD].support / total)} of the photographs, and has a part in ${percent(mildErrors / errors)} of the mistakes. Accuracy alone would never have said so.`,
    props: { view: 'mosaic', given: 'actual', errorsOnly: true },
  },
];

/** Scrolling has no clock, so these only share out each chapter: the chart moves for two thirds of it. */
export const STEPS = CHAPTERS.map((chapter): Chapter => ({ ...chapter, duration: 2000, hold: 1000 }));
