import { penguins } from '#datasets/penguins';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { AnimatedHistogram } from 'aquanim';
import { useHistogram } from 'aquanim/hooks';
import { STRINGS } from './strings';

const females = penguins.filter(({ sex }) => sex === 'female');

export const sample = {
  name: 'AnimatedHistogram',
  Component: AnimatedHistogram,
  useLiquid: useHistogram,
  base: { data: penguins, value: 'body_mass_g', bins: 10 },
  changes: [
    { bins: 23 },
    { bins: 7, flow: 'vessels' },
    { data: females },
    { color: 'species', bins: 16 },
    { selection: [3500, 4500], showShare: true },
    { value: 'flipper_length_mm', data: females, bins: 12 },
  ],
  empty: { data: [] },
  dirty: { data: [...DIRT, '12.5', 3, 4000].map((body_mass_g) => ({ body_mass_g })) },
  hostile: { data: [{ body_mass_g: 1, kind: HOSTILE }], color: 'kind' },
  errors: [
    [{ value: 'mass' }, /value must be.*"body_mass_g".*got "mass"/],
    [{ bins: 0 }, /bins must be.*got 0/],
    [{ bins: 100_001 }, /100,000/],
  ],
  words: STRINGS,

  tile: {
    place: 1,
    lead: 'New bins pour the same penguins.',
    props: (inTurn) => ({
      data: penguins,
      value: 'body_mass_g',
      color: 'species',
      xLabel: 'Body mass (g)',
      from: { bins: 5 },
      bins: inTurn(14, 28, 7),
    }),
  },
};
