import { unemployment } from '#datasets/unemployment';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { AnimatedLineChart } from 'aquanim';
import { STRINGS } from './strings';

const INDUSTRIES = ['Construction', 'Manufacturing', 'Finance'];
const all = unemployment.filter(({ industry }) => INDUSTRIES.includes(industry));
const years = (first, last) => all.filter(({ month }) => month >= `${first}` && month < `${last + 1}`);
const data = years(2004, 2008);

export const sample = {
  name: 'AnimatedLineChart',
  Component: AnimatedLineChart,
  base: { data, x: 'month', y: 'unemployed_thousands', series: 'industry' },
  changes: [
    { domain: ['2006-01', '2007-06'] },
    { data: data.map((row) => ({ ...row, unemployed_thousands: 2000 - row.unemployed_thousands })) },
    { data: years(2005, 2009) },
    { mark: 'scatter', trend: true },
    { mark: 'area', hiddenGroups: ['Construction'] },
    { yAxis: { scale: 'log' } },
  ],
  empty: { data: [] },
  dirty: { data: [...DIRT, '12.5', 4000].map((y, x) => ({ x, y, industry: 'a' })), x: 'x', y: 'y' },
  hostile: { data: [{ ...data[0], industry: HOSTILE }] },
  errors: [
    [{ y: 'unemployed' }, /y must be.*got "unemployed"/],
    [{ domain: [9, 7] }, /domain must be.*got \[9, 7\]/],
    [{ mark: 'spline' }, /mark must be.*"auto", got "spline"/],
    [{ xs: [1, 2], ys: [1] }, /ys must be as long as xs \(2\), got 1/],
    [{ span: 0 }, /span must be.*got 0/],
    [{ xAxis: { scale: 'log' } }, /xAxis.scale must be "linear"/],
  ],
  words: STRINGS,
  // Its months have no Latin letters.
  wordy: { locale: 'ja' },

  tile: {
    lead: 'A zoom moves only the window, over the real samples.',
    props: (inTurn, isPaused) => ({
      data: all,
      x: 'month',
      y: 'unemployed_thousands',
      series: 'industry',
      domain: isPaused ? undefined : inTurn(null, ['2007-06', '2010-02'], ['2000-01', '2004-01']),
    }),
  },
};
