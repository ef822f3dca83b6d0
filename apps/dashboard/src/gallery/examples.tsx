// One example of each chart. The gallery, the manual's pictures and the README's are all drawn from these.
import { bikeDays, HOURS } from '#datasets/bike-rentals';
import { digits } from '#datasets/digits';
import { electricity } from '#datasets/electricity';
import { lesmis } from '#datasets/lesmis';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import { weather } from '#datasets/weather';
import { wine } from '#datasets/wine';
import {
  AnimatedBarRace,
  AnimatedHistogram,
  AnimatedLineChart,
  AnimatedNetwork,
  AnimatedShares,
  AnimatedStackedBars,
  ConfusionMosaic,
  LineDensity,
  MorphChart,
} from 'aquanim';
import type { ComponentProps, ReactElement } from 'react';
import { CAST, CREDIT } from '../networks/cast';

export interface Example {
  /** The name of its page in the manual. */
  page: string;
  component: string;
  title: string;
  lead: string;
  credit: string;
  /** The chart under each name. Its props are plain data, so that they can be written as code. */
  views: Record<string, ReactElement<Record<string, unknown>>>;
}

const viewsOf = <const T,>(choices: Record<string, T>, chart: (choice: T) => ReactElement): Example['views'] =>
  Object.fromEntries(Object.entries(choices).map(([name, each]) => [name, chart(each)])) as Example['views'];

const GAPMINDER = 'Based on free material from gapminder.org, CC BY 4.0.';
const UCI = 'UCI Machine Learning Repository, CC BY 4.0.';

const masses = penguins.flatMap(({ species, body_mass_g: mass }) => (mass ? [{ species, mass }] : []));
const people = population.map(({ population, ...row }) => ({ ...row, millions: Math.round(population / 1e5) / 10 }));
const latest = population
  .filter(({ year }) => year === 2005)
  .map(({ country, population }) => ({ country, population }));
const fullDays = bikeDays.filter((day) => HOURS.every((hour) => day[hour] != null));
const power = electricity.map(({ net_generation_gwh: gwh, ...row }) => ({ ...row, twh: gwh / 1000 }));
const days = weather.map(({ date, temp_max_c: high, temp_min_c: low }) => ({ date, high, low }));
const confused = digits.filter((row) => [row.actual, row.predicted].every((digit) => [1, 2, 3, 8].includes(digit)));
const wines = wine.map(({ total_phenols: phenols, flavanoids, alcohol, class: cultivar }) => ({
  phenols,
  flavanoids,
  alcohol,
  cultivar,
}));

export const EXAMPLES: readonly Example[] = [
  {
    page: 'shares',
    component: 'AnimatedShares',
    title: 'Treemap, pie and donut',
    lead: 'Parts of a whole. Each keeps its area on the way.',
    credit: `People in 62 countries in 2005. ${GAPMINDER}`,
    views: viewsOf({ Treemap: 'treemap', Donut: 'donut', Pie: 'pie', Stack: 'stack', Bars: 'bars' }, (layout) => (
      <AnimatedShares data={latest} name="country" value="population" top={8} legend={false} layout={layout} />
    )),
  },
  {
    page: 'histogram',
    component: 'AnimatedHistogram',
    title: 'Histogram',
    lead: 'How numbers are spread. New bins pour the same liquid.',
    credit: 'Penguins, in grams. Kristen Gorman and Palmer Station Antarctica LTER, CC0.',
    views: viewsOf<Pick<ComponentProps<typeof AnimatedHistogram>, 'bins' | 'selection' | 'showShare'>>(
      {
        '20 bins': { bins: 20 },
        '7 bins': { bins: 7 },
        Selection: { bins: 12, selection: [4500, 6300] },
        Share: { bins: 12, selection: [4500, 6300], showShare: true },
      },
      (view) => <AnimatedHistogram data={masses} value="mass" color="species" {...view} />,
    ),
  },
  {
    page: 'network',
    component: 'AnimatedNetwork',
    title: 'Network',
    lead: 'What is linked to what, in a layout that does not jiggle.',
    credit: `Les Misérables. ${CREDIT}`,
    views: viewsOf({ Balanced: 'balanced', Stress: 'stress', 't-FDP': 't-fdp' }, (layout) => (
      <AnimatedNetwork edges={lesmis} nodes={CAST} color="circle" size="degree" legend={false} layout={layout} />
    )),
  },
  {
    page: 'line-chart',
    component: 'AnimatedLineChart',
    title: 'Line chart',
    lead: 'Values over time. No zoom ever drops a spike.',
    credit: 'Seattle, in °C. NOAA, public domain.',
    views: viewsOf<Pick<ComponentProps<typeof AnimatedLineChart>, 'domain' | 'mark' | 'trend'>>(
      {
        Lines: {},
        Zoomed: { domain: ['2015-06-01', '2015-08-01'] },
        Steps: { domain: ['2015-06-01', '2015-08-01'], mark: 'step' },
        Areas: { domain: ['2015-01-01', '2015-12-31'], mark: 'area' },
        Points: { domain: ['2015-01-01', '2015-12-31'], mark: 'scatter' },
      },
      (view) => (
        <AnimatedLineChart data={days} x="date" y={['high', 'low']} colors={['#dc594f', '#267ed2']} {...view} />
      ),
    ),
  },
  {
    page: 'bar-race',
    component: 'AnimatedBarRace',
    title: 'Bar race',
    lead: 'Who leads as time runs. Every length is true.',
    credit: `Millions of people. ${GAPMINDER}`,
    views: viewsOf({ Bars: 'horizontal', Columns: 'vertical' }, (orientation) => (
      <AnimatedBarRace
        data={people}
        time="year"
        name="country"
        value="millions"
        color="region"
        top={8}
        legend={false}
        loop
        orientation={orientation}
      />
    )),
  },
  {
    page: 'confusion-mosaic',
    component: 'ConfusionMosaic',
    title: 'Confusion mosaic',
    lead: 'Where a classifier errs. Area is share of the examples.',
    credit: `Four handwritten digits. E. Alpaydin and C. Kaynak, ${UCI}`,
    views: viewsOf({ Squares: 'fluctuation', Mosaic: 'mosaic', Heatmap: 'heatmap' }, (view) => (
      <ConfusionMosaic data={confused} actual="actual" predicted="predicted" view={view} />
    )),
  },
  {
    page: 'stacked-bars',
    component: 'AnimatedStackedBars',
    title: 'Stacked bars',
    lead: 'Amounts by category and series. No segment crosses another.',
    credit: 'Iowa’s electricity, in TWh. U.S. Energy Information Administration, public domain.',
    views: viewsOf({ Stacked: 'stacked', Grouped: 'grouped', '100%': 'percent' }, (layout) => (
      <AnimatedStackedBars
        data={power.filter(({ year }) => year % 2)}
        category="year"
        series="source"
        value="twh"
        layout={layout}
      />
    )),
  },
  {
    page: 'line-density',
    component: 'LineDensity',
    title: 'Line density',
    lead: 'Hundreds of series at once. Drag a box to pick some out.',
    credit: `Bicycle rentals by hour, on ${fullDays.length} days. Capital Bikeshare; H. Fanaee-T and J. Gama, ${UCI}`,
    views: viewsOf<Pick<ComponentProps<typeof LineDensity>, 'queries'>>(
      {
        All: {},
        Timebox: { queries: [{ x: [12, 15], y: [350, 800] }] },
        Slope: { queries: [{ x: [6, 8], slope: [150, 400], at: 130 }] },
      },
      (view) => <LineDensity data={fullDays} x={HOURS} series="date" {...view} />,
    ),
  },
  {
    page: 'morph-chart',
    component: 'MorphChart',
    title: 'Morph',
    lead: 'Several measures of each row. Follow a row from view to view.',
    credit: `Wines. S. Aeberhard and M. Forina, ${UCI}`,
    views: viewsOf(
      { Scatter: 'scatter', Parallel: 'parallel', Column: 'column', Bullseye: 'bullseye' },
      (representation) => (
        <MorphChart
          data={wines}
          fields={['phenols', 'flavanoids', 'alcohol']}
          color="cultivar"
          representation={representation}
        />
      ),
    ),
  },
];
