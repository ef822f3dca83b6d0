import { Canvases } from '../live/canvases';
import { Tooltip } from '../live/tooltip';

/** What a small chart that nobody has pointed at does without. */
export const PARTS = { Canvases, Tooltip };
export type Parts = Partial<typeof PARTS>;

/** A chart's parts, or else a way to fetch them. */
export interface PartsAtHand {
  parts?: Parts;
  fetchParts?(): void;
}
