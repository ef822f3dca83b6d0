import { wine } from '#datasets/wine';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { REPRESENTATION_STRINGS } from '@aquanim/core/morph';
import { MorphChart } from 'aquanim';
import { STRINGS } from './strings';

export const sample = {
  name: 'MorphChart',
  Component: MorphChart,
  base: {
    data: wine,
    fields: ['alcohol', 'hue', 'flavanoids', 'proline'],
    color: 'class',
    representation: 'scatter',
  },
  changes: [{ representation: 'parallel' }, { representation: 'bullseye' }, { data: wine.slice(30, 150) }],
  empty: { data: [] },
  dirty: { data: [...DIRT, '12.5', 4000].map((alcohol, i) => ({ ...wine[i], alcohol })) },
  hostile: { data: [{ ...wine[0], class: HOSTILE }, wine[1]] },
  errors: [
    [{ fields: ['alcohol', 'heu'] }, /got "heu"/],
    [{ representation: 'pie' }, /representation must be.*got "pie"/],
  ],
  words: { ...REPRESENTATION_STRINGS, ...STRINGS },

  tile: {
    place: 5,
    lead: 'Follow each wine from one picture to the next.',
    props: (inTurn) => ({
      data: wine,
      fields: ['alcohol', 'flavanoids', 'color_intensity', 'hue'],
      color: 'class',
      representation: inTurn('scatter', 'parallel'),
    }),
  },
};
