import { HOSTILE } from '#test/charts/dirt.fixture';
import meta from './waffle.stories';

const parts = { Coal: 88, Nuclear: 9, Wind: 3 };
const windy = { Coal: 52, Nuclear: 9, Wind: 39 };

/** The manual's waffle, which holds a user's chart to all that ours are held to. */
export const sample = {
  name: 'defineChart',
  Component: meta.parameters.chart,
  base: { parts },
  changes: [{ parts: windy }, { parts: { ...windy, Solar: 20 } }, { parts: { Wind: 1 } }],
  empty: { parts: {} },
  hostile: { parts: { [HOSTILE]: 1 } },
  errors: [[{ parts: { Coal: -1 } }, /Coal must be.*got -1/]],
  tile: {
    place: 100,
    page: 'charts-your-own-chart',
    lead: 'A chart of your own, in forty lines.',
    props: (inTurn) => ({ parts: inTurn(parts, windy) }),
  },
};
