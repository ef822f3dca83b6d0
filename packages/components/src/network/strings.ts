import type { RingStrings } from '@aquanim/core/network';

/** What the summary of a network is made from. All of it is already formatted. */
export interface NetworkFacts {
  /** How many nodes there are. */
  nodes: string;
  /** How many edges. */
  edges: string;
  /** The labels of up to three nodes: the largest, or else those with the most edges. */
  leaders: readonly string[];
}

/** The words of `AnimatedNetwork`. */
export interface NetworkStrings extends RingStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Tells a screen reader's user how to explore. */
  instructions: string;
  /** Shown while a large layout is worked out, with how far it is, as `"40%"`, once that is known. */
  layingOut: (share: string) => string;
  /** Heads the table's first column. */
  node: string;
  /** Names a node's group, where `color` is not a column's name. */
  group: string;
  /** Names its size, where `size` is not a column's name. */
  size: string;
  /** Names its count of edges. */
  degree: string;
  /** Names its ring, where `rings` is not a column's name. */
  ring: string;
  /** Follows `instructions` where there is a `brush`. */
  brushing: string;
  /** Heads the column of its neighbours. */
  neighbors: string;
  /** A button. */
  zoomIn: string;
  /** A button. */
  zoomOut: string;
  /** The button that shows the whole network. */
  fit: string;
  /** The button that frees every pinned node. */
  unpin: string;
  /** What a screen reader says of the whole chart. */
  summary: (facts: NetworkFacts) => string;
}

export const STRINGS: NetworkStrings = {
  name: 'Network',
  instructions:
    'Arrow keys walk along edges, N goes to the next neighbour, and Page Down to the next node. ' +
    'Enter selects, P pins, plus and minus zoom',
  layingOut: (share) => `Laying out… ${share}`,
  node: 'Node',
  group: 'Group',
  size: 'Size',
  degree: 'Edges',
  ring: 'Ring',
  steps: (count) => `${count} away`,
  noRing: 'Other',
  brushing: '. B brushes, Delete undoes',
  neighbors: 'Linked to',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Show all',
  unpin: 'Unpin all',
  summary: ({ nodes, edges, leaders }) => `${nodes} nodes and ${edges} edges, led by ${leaders.join(', ')}.`,
};
