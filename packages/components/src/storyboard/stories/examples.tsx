import { electricity } from '#datasets/electricity';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import {
  AnimatedBarRace,
  AnimatedHistogram,
  AnimatedStackedBars,
  ConfusionMosaic,
  type ChartProps,
  type Storyboard,
} from 'aquanim';
import type { StoryboardUnit } from 'aquanim/core';
import type { ReactElement } from 'react';

export interface Example {
  chart(props: Pick<ChartProps<never, never>, 'entrance' | 'progress' | 'height' | 'onError'>): ReactElement;
  storyboard: Storyboard;
}

const recent = electricity.filter(({ year }) => year >= 2012);
const lastYear = Math.max(...population.map(({ year }) => year));
const latest = population.filter(({ year }) => year === lastYear);

const after = (bars: Partial<StoryboardUnit>, ...more: StoryboardUnit[]): Storyboard => ({
  version: 1,
  units: [
    { name: 'frame', select: { role: ['title', 'axis', 'grid', 'legend'] } },
    { name: 'data', select: 'data', start: 'after previous', ...bars },
    ...more,
  ],
});

export const EXAMPLES: Record<string, Example> = {
  'Stacked bars': {
    chart: (props) => (
      <AnimatedStackedBars
        data={recent}
        category="year"
        series="source"
        value="net_generation_gwh"
        title="Electricity generated in Iowa, GWh"
        {...props}
      />
    ),
    storyboard: after({
      groupBy: [
        { field: 'series', start: 'after previous' },
        { field: 'category', delay: 80 },
      ],
      effects: [{ type: 'fill', duration: { field: 'value', min: 200, max: 900 } }],
    }),
  },
  Histogram: {
    chart: (props) => (
      <AnimatedHistogram data={penguins} value="body_mass_g" color="species" bins={9} title="Penguins" {...props} />
    ),
    storyboard: after({
      groupBy: [{ field: 'group', start: 'after previous', delay: 150 }],
      effects: [{ type: 'fill', duration: 900 }],
    }),
  },
  'Confusion mosaic': {
    chart: (props) => (
      <ConfusionMosaic
        matrix={[
          [1458, 48, 78],
          [205, 102, 144],
          [85, 34, 1666],
        ]}
        labels={['None', 'Mild', 'Severe']}
        rows="predicted"
        given="predicted"
        view="mosaic"
        {...props}
      />
    ),
    storyboard: after({
      groupBy: [{ field: 'predicted', start: 'after previous' }],
      effects: [{ type: 'wipe', from: 'left', scope: 'group', duration: 700, easing: 'ease-in-out' }],
    }),
  },
  'Ranked bars': {
    chart: (props) => (
      <AnimatedBarRace data={latest} time="year" name="country" value="population" top={7} title="People" {...props} />
    ),
    storyboard: after(
      { groupBy: [{ field: 'place', sort: 'descending', start: 'after previous' }], effects: [{ type: 'grow' }] },
      {
        name: 'values',
        select: 'value',
        align: { unit: 'data', by: 'group' },
        start: 'after previous',
        effects: [{ type: 'fade', duration: 150 }],
      },
    ),
  },
};
