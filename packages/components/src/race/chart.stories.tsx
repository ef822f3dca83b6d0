import { lifeExpectancy, type LifeExpectancy } from '#datasets/life-expectancy';
import { population, type Population } from '#datasets/population';
import { unemployment, type Unemployment } from '#datasets/unemployment';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedBarRace, type AnimatedBarRaceProps } from 'aquanim';
import { assignedScheme } from 'aquanim/core';
import { useBarRace } from 'aquanim/hooks';
import { useMotionValue } from 'framer-motion';
import { useEffect, useState } from 'react';

export default {
  title: 'Charts/AnimatedBarRace',
  component: AnimatedBarRace,
  argTypes: {
    method: { control: 'inline-radio', options: ['baseline', 'insertion', 'instant', 'cycle'] },
    top: { control: { type: 'range', min: 1, max: 40 } },
    order: { control: 'inline-radio', options: ['descending', 'ascending', 'fixed'] },
    domain: { control: 'inline-radio', options: ['auto', 'fixed'] },
    orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
    labelPosition: { control: 'inline-radio', options: ['outside', 'inside'] },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.001 } },
    data: { control: false },
  },
} satisfies Meta<typeof AnimatedBarRace>;

type Story<Row> = StoryObj<Partial<AnimatedBarRaceProps<Row>>>;

/** Long rows: one for each year and country. Click the legend to leave a region out. Data: gapminder.org, CC BY 4.0. */
export const Countries: Story<Population> = {
  args: { top: 12, method: 'baseline', title: 'Population of 62 countries' },
  render: (args) => (
    <AnimatedBarRace data={population} time="year" name="country" value="population" color="region" {...args} />
  ),
};

/** The paper's second experiment, A to J becoming J A C G D B F I H E, by each method on one clock. */
export const FourMethods: StoryObj<{ progress?: number }> = {
  render: function FourMethods({ progress: given }) {
    const data = [
      { step: 'Before', A: 10, B: 9, C: 8, D: 7, E: 6, F: 5, G: 4, H: 3, I: 2, J: 1 },
      { step: 'Later', J: 10, A: 9, C: 8, G: 7, D: 6, B: 5, F: 4, I: 3, H: 2, E: 1 },
    ];
    const race = { data, time: 'step', duration: 10_000 } as const;
    const progress = useMotionValue(0);
    const { playing, play, pause } = useBarRace({
      ...race,
      loop: true,
      progress: given,
      onFrame: (now) => progress.set(now.progress),
    });
    return (
      <>
        <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(200px, 1fr))', gap: 24 }}>
          {(['baseline', 'insertion', 'instant', 'cycle'] as const).map((method) => (
            <AnimatedBarRace
              key={method}
              {...race}
              method={method}
              title={method}
              progress={progress}
              showTime={false}
            />
          ))}
        </div>
        <button onClick={playing ? pause : play}>{playing ? 'Pause' : 'Play'}</button>
      </>
    );
  },
};

/** Highlights, a pinned name, captions that hold the race, and a mark on each bar that is about to overtake. */
export const TellingAStory: Story<Population> = {
  ...Countries,
  args: {
    top: 8,
    highlight: ['Bangladesh', 'Pakistan', 'Nigeria'],
    pinned: ['Nigeria'],
    foreshadow: true,
    showTotal: true,
    captions: [
      { time: 1955, text: 'Three countries that start behind Japan and Germany', hold: 1500 },
      { time: 1985, text: 'All three have passed Germany', hold: 1500 },
      { time: 2005, text: 'And now Japan too' },
    ],
  },
};

/** Times such as `2008-10`, with the names inside the bars. Data: U.S. Bureau of Labor Statistics. */
export const Months: Story<Unemployment> = {
  args: { method: 'instant', labelPosition: 'inside', duration: 90_000, referenceLine: { value: 'mean' } },
  render: (args) => (
    <AnimatedBarRace
      data={unemployment}
      time="month"
      name="industry"
      value="unemployed_thousands"
      title="Unemployed in the United States, thousands"
      {...args}
    />
  ),
};

/** The lowest values lead, on an axis that stays put. */
export const LowestFirst: Story<LifeExpectancy> = {
  args: { order: 'ascending', domain: 'fixed', method: 'cycle', duration: 40_000 },
  render: (args) => (
    <AnimatedBarRace
      data={lifeExpectancy}
      time="year"
      name="country"
      value="life_expectancy"
      color="region"
      title="The shortest life expectancy of 62 countries, years"
      {...args}
    />
  ),
};

/** Each tenfold is as long as the last. The band holds the middle half of all 62 countries. */
export const Logarithmic: Story<Population> = {
  render: Countries.render,
  args: {
    top: 20,
    xAxis: { scale: 'log', domain: [1e6, null], label: 'People' },
    references: [{ x: [{ quantile: 0.25 }, { quantile: 0.75 }] }, { x: 'median', label: 'Median' }],
  },
};

/** Either race's controls move both, and a margin lines their plots up. */
export const InStep: StoryObj = {
  render: () => {
    const shared = { time: 'year', name: 'country', color: 'region', syncId: 'countries', top: 6 } as const;
    const size = { height: 260, margin: { left: 110, right: 100 } };
    return (
      <>
        <AnimatedBarRace data={population} value="population" title="People" {...shared} {...size} />
        <AnimatedBarRace data={lifeExpectancy} value="life_expectancy" title="Years of life" {...shared} {...size} />
      </>
    );
  },
};

/** Names lie level where the columns are wide enough. */
export const Columns: Story<Population> = { ...Countries, args: { orientation: 'vertical', top: 8 } };

/** A scheme deals out the colours so that bars which are ever neighbours differ most. */
export const NeighboursApart: Story<Population> = {
  render: (args) => (
    <AnimatedBarRace
      data={population}
      time="year"
      name="country"
      value="population"
      colors={assignedScheme()}
      {...args}
    />
  ),
};

/** `image` gives any URL for each name, such as a flag's or a logo's. These are drawn from the initials. */
export const Pictures: Story<Population> = {
  args: { top: 8 },
  render: (args) => (
    <AnimatedBarRace
      data={population}
      time="year"
      name="country"
      value="population"
      image={({ country }) =>
        `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="-9 -9 18 18"><circle r="9" fill="white"/><text y="3.5" text-anchor="middle" font-family="sans-serif" font-size="10">${country[0]}</text></svg>`
      }
      {...args}
    />
  ),
};

/** Wide rows, with quarters for times, negative values and a gap. The figures are made up. */
export const NegativesAndGaps: Story<{
  quarter: string;
  North: number;
  South: number | null;
  East: number;
  West: number;
}> = {
  args: { gaps: 'leave', cumulative: false },
  argTypes: { gaps: { control: 'inline-radio', options: ['leave', 'interpolate', 'hold'] } },
  render: (args) => (
    <AnimatedBarRace
      data={[
        { quarter: 'Q3 2020', North: -90, South: 20, East: -5, West: 42 },
        { quarter: 'Q4 2020', North: -30, South: null, East: 25, West: 12 },
        { quarter: 'Q1 2021', North: 45, South: 60, East: 30, West: -18 },
      ]}
      time="quarter"
      {...args}
    />
  ),
};

/** A month is appended every two seconds. The race carries on, and waits whenever it has caught up. */
export const LiveData: Story<Unemployment> = {
  render: function LiveData(args) {
    const [months, setMonths] = useState(2);
    useEffect(() => {
      const timer = setInterval(() => setMonths((count) => count + 1), 2000);
      return () => clearInterval(timer);
    }, []);
    const data = unemployment.slice(0, 14 * months);
    return <AnimatedBarRace data={data} time="month" name="industry" value="unemployed_thousands" {...args} />;
  },
};
