export const LAYOUTS = {
  stress: 'Stress',
  balanced: 'Balanced',
  't-fdp': 't-FDP',
  force: 'Force',
  linlog: 'LinLog',
  maxent: 'Maxent',
};
export type LayoutName = keyof typeof LAYOUTS;

export const READINGS: Record<LayoutName, string> = {
  stress: 'Two nodes lie about as far apart as the shortest path between them is long.',
  balanced: 'As under stress, but too near costs as much as too far, so nodes spread more evenly.',
  't-fdp': 'Nodes repel only at short range, so neighbours stay together and groups part.',
  force: 'Edges pull like springs, and all nodes push each other away.',
  linlog: 'Groups draw tight, and the few edges between them grow long.',
  maxent: 'Edges keep their length, and the nodes fill what room is left.',
};
