import { population } from '#datasets/population';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { AnimatedBarRace } from 'aquanim';
import { STRINGS } from './strings';

export const sample = {
  name: 'AnimatedBarRace',
  Component: AnimatedBarRace,
  isRace: true,
  base: { data: population, time: 'year', name: 'country', value: 'population', autoPlay: false },
  changes: [{ top: 6 }, { color: 'region' }, { order: 'ascending' }, { data: population.slice(0, 200) }],
  empty: { data: [] },
  dirty: { data: [...DIRT, '12.5', 4000].map((population, i) => ({ year: 2000, country: `c${i}`, population })) },
  hostile: { data: [{ year: 2000, country: HOSTILE, population: 1 }] },
  errors: [
    [{ time: 'yaer' }, /time must be.*"year".*got "yaer"/],
    [{ color: 'regoin' }, /color must be.*"region".*got "regoin"/],
    [{ top: 0 }, /top must be.*got 0/],
  ],
  words: STRINGS,
  wordy: { showTotal: true, referenceLine: { value: 'mean' }, pinned: ['Norway'] },
  tile: {
    place: 4,
    lead: 'The number on a bar is its length.',
    props: (_, isPaused) => ({
      data: population,
      time: 'year',
      name: 'country',
      value: 'population',
      playing: !isPaused,
      loop: true,
      controls: false,
    }),
  },
};
