import { AnimatedBarRace, AnimatedHistogram, AnimatedStackedBars, ConfusionMosaic } from 'aquanim';

const rows = [{ year: 2000, name: 'A', size: 1 }];

export const misspelt = [
  // @ts-expect-error There is no column "sise".
  <AnimatedHistogram data={rows} value="sise" />,
  // @ts-expect-error There is no column "yaer".
  <AnimatedBarRace data={rows} time="yaer" name="name" value="size" />,
  // @ts-expect-error There is no column "nmae".
  <AnimatedStackedBars data={rows} category="year" series="nmae" value="size" />,
  // @ts-expect-error There is no column "nmae".
  <ConfusionMosaic data={rows} actual="name" predicted="nmae" />,
];
