import { lesmis } from '#datasets/lesmis';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { AnimatedNetwork } from 'aquanim';
import { STRINGS } from './strings';

const edges = lesmis.slice(0, 18);
const names = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
const nodes = names.map((id, i) => ({ id, side: i % 3 ? 'A' : 'B', lines: 1000 + 100 * i }));

export const sample = {
  name: 'AnimatedNetwork',
  Component: AnimatedNetwork,
  base: { edges, nodes, color: 'side' },
  // A new layout starts from the last one, so it is not the picture of a fresh chart, which the shared tests expect.
  changes: [
    { size: 'degree' },
    { color: undefined, size: 'lines', arrows: true },
    { selection: ['Myriel'] },
    { zoom: { x: 0, y: 0, scale: 2 } },
    { hiddenGroups: ['B'] },
  ],
  empty: { edges: [], nodes: [] },
  dirty: { edges: [], nodes: [...DIRT, '12.5', 4000].map((lines, id) => ({ id, lines, side: 'A' })), size: 'lines' },
  absent: (rows) => ({ edges: rows, nodes: rows }),
  hostile: { edges: [{ source: HOSTILE, target: 'b' }], nodes: undefined, color: undefined },
  errors: [
    [{ source: 'from' }, /source must be.*got "from"/],
    [{ nodes: nodes.slice(1) }, /source of edges\[0\] must be one of nodes, got "Myriel"/],
    [{ seed: 0.5 }, /seed must be.*got 0.5/],
    [{ zoom: { x: 0, y: 0, scale: 0 } }, /zoom must be/],
  ],
  words: STRINGS,

  tile: {
    lead: 'From one layout to the next, with no jiggling.',
    props: (inTurn, isPaused) => ({
      edges: lesmis,
      size: 'degree',
      controls: false,
      layout: isPaused ? undefined : inTurn('stress', 'force', 't-fdp'),
    }),
  },
};
