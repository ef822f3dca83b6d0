import { bikeDays, HOURS } from '#datasets/bike-rentals';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { LineDensity } from 'aquanim';
import { STRINGS } from './strings';

const days = bikeDays.slice(520, 548);
const RUSH = { x: [7.8, 8.2], y: [300, 900] };
const MIDDAY = { x: [12, 15], y: [350, 800] };
const EVENING = { x: [18, 20], slope: [-260, -90], at: 900 };

export const sample = {
  name: 'LineDensity',
  Component: LineDensity,
  base: { data: days, x: HOURS, series: 'date' },
  changes: [
    { xAxis: { domain: [5, 12] } },
    { queries: [MIDDAY] },
    { queries: [RUSH, EVENING] },
    { yAxis: { scale: 'log' } },
    { data: bikeDays.slice(150, 170) },
  ],
  empty: { data: [] },
  dirty: { data: [...DIRT, '12.5', 4000].map((y, x) => ({ x, y, date: 'a' })), x: 'x', y: 'y' },
  hostile: { data: [{ ...days[0], date: HOSTILE }] },
  errors: [
    [{ series: 'dat' }, /series must be.*got "dat"/],
    [{ queries: [{ x: [9, 7], y: [0, 1] }] }, /queries\[0\]\.x must be.*got \[9, 7\]/],
    [{ queries: [{ x: [7, 9] }] }, /queries\[0\] must be \{ x, y \} or \{ x, slope \}/],
    [{ representatives: 8 }, /representatives must be.*0 to 7, got 8/],
  ],
  words: STRINGS,

  tile: {
    lead: '731 days at once, and a box that picks some out.',
    props: (inTurn, isPaused) => ({
      data: bikeDays,
      x: HOURS,
      series: 'date',
      controls: false,
      queries: isPaused ? undefined : inTurn([], [RUSH], [MIDDAY]),
    }),
  },
};
