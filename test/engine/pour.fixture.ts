import { stage } from '@aquanim/core/transition';

/** Two tanks side by side: `a` pours 2 units into `b`. */
export const pour = stage('pour', 'amount', 1000, (t) => ({
  view: { x: 0, y: 0, width: 2, height: 4 },
  liquids: [
    { key: 'a', rects: [{ x: 0, y: 0, width: 1, height: 3 - 2 * t }] },
    { key: 'b', rects: [{ x: 1, y: 0, width: 1, height: 1 + 2 * t }] },
  ],
}));
