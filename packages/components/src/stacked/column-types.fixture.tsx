// Checked by tsc alone: each misspelt column must be a type error.
import { AnimatedStackedBars } from 'aquanim';

const data = [{ year: 2001, source: 'wind', gwh: 3, spare: 1 }];

export const accepted = [
  <AnimatedStackedBars data={data} category="year" series="source" value={(row) => row.gwh} />,
  <AnimatedStackedBars data={data} category="year" series={['gwh', 'spare']} from={{ series: ['gwh'] }} />,
];

export const refused = [
  // @ts-expect-error No such category.
  <AnimatedStackedBars data={data} category="yaer" value="gwh" />,
  // @ts-expect-error No such series.
  <AnimatedStackedBars data={data} category="year" series="sauce" value="gwh" />,
  // @ts-expect-error No such column in the list.
  <AnimatedStackedBars data={data} category="year" series={['gwh', 'spear']} />,
  // @ts-expect-error No such value.
  <AnimatedStackedBars data={data} category="year" value="twh" />,
];
