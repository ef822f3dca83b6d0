import type { Storyboard } from '@aquanim/core/storyboard';

/** How a chart comes in. `storyboard` makes one. */
export interface Entrance {
  /** The storyboard that it plays. */
  readonly storyboard: Storyboard;
}
