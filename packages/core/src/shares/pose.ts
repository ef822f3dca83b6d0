import type { Rect } from '../liquid/rect';
import { lerp } from '../transition/transition';
import { ringOf } from './ring';
import type { SharesLayout } from './state';
import { LEVEL } from './tree';

/** The shape of the whole. Every blend of two poses on a route is a true picture. */
export interface Pose {
  /** The length over the width of the rectangle that is cut, before it bends or spreads. */
  slenderness: number;
  /** How far the cuts have turned from their own angles to `angle`, 0..1. */
  parallel: number;
  angle: number;
  /** The share of a whole circle that it is bent to. */
  bend: number;
  /** How far rows have become bars, 0..1. */
  spread: number;
}

/** The layouts, and the two ways of slicing the treemap's rectangle that lie between them. */
export type Stop = SharesLayout | 'columns' | 'rows';

/** The stacked bar's view is this many treemaps wide, so the bar is nearly half as high as the picture. */
const STACK = 1.45;
/** A donut's inner radius over its outer. */
const HOLE = 0.55;
/** The part of its lane that a bar fills. */
export const BAR = 0.8;

export const isRound = (stop: Stop): boolean => stop === 'pie' || stop === 'donut';

export function poseOf(stop: Stop, aspect: number): Pose {
  const hole = stop === 'donut' ? HOLE : 0;
  return {
    slenderness: isRound(stop) ? (Math.PI * (1 + hole)) / (1 - hole) : stop === 'stack' ? aspect * STACK ** 2 : aspect,
    parallel: +(stop !== 'treemap'),
    angle: stop === 'bars' || stop === 'rows' ? LEVEL : 0,
    bend: +isRound(stop),
    spread: +(stop === 'bars'),
  };
}

/** A view in which the longest of some bars just fits. It is the treemap's, made wider, so bars are always as high as it. */
export function barsView(aspect: number, lanes: number, longest: number): Rect {
  const length = Math.sqrt(aspect);
  return { x: -length / 2, y: -0.5 / length, width: (length * lanes * longest) / BAR, height: 1 / length };
}

/** How many treemaps wide and high the view of any other layout is. A round one holds all of its bending, and labels. */
export function scaleOf(stop: Stop, aspect: number): number {
  if (!isRound(stop)) return stop === 'stack' ? STACK : 1;
  const side = Math.sqrt(aspect);
  // Each view is larger than the last at any aspect, so a route has the same zooms in a picture of any shape.
  let scale = 1.02 * scaleOf(stop === 'pie' ? 'stack' : 'pie', aspect);
  for (const start of [aspect, aspect * STACK ** 2]) {
    for (let i = 0; i <= 16; i++) {
      const { width, height } = ringOf(lerp(start, poseOf(stop, aspect).slenderness, i / 16), i / 16);
      scale = Math.max(scale, (i < 16 ? 1.03 : 1.18) * Math.max(width / side, height * side));
    }
  }
  return scale;
}
