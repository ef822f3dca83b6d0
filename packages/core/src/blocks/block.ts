import { refuse } from '../input/errors';
import type { Frame, Guide, Liquid } from '../liquid/frame';
import { boundsOf, type Rect } from '../liquid/rect';
import { clamp01 } from '../transition/transition';

/** The options that every building block takes. */
export interface BlockOptions {
  /** The window onto the data. Left out, it holds the whole block with a small margin. */
  view?: Rect;
  /** Draws the containers, levels and pistons that explain the motion. True by default. */
  guides?: boolean;
  /** Milliseconds for the whole block. */
  duration?: number;
}

/** The options of a block that moves one liquid. */
export interface LiquidOptions extends BlockOptions {
  /** Names the liquid, so that `sequence` can follow it from block to block. `'liquid'` by default. */
  key?: string;
  /** Any CSS colour. */
  fill?: string;
}

/** Lengths and areas that differ by less than this share are equal but for rounding. */
export const TOLERANCE = 1e-9;

/** Whether two amounts are equal but for rounding, at the scale of `size`. */
export function near(a: number, b: number, size = Math.max(a, b)): boolean {
  return Math.abs(a - b) <= TOLERANCE * size;
}

/** A copy of a rectangle, so that a later change to the caller's object changes no frame. */
export function checkedRect(name: string, rect: Rect, mayBeEmpty = false): Rect {
  if (typeof rect !== 'object' || !rect) refuse(name, 'a rectangle { x, y, width, height }', rect);
  const { x, y, width, height } = rect;
  for (const [field, value] of Object.entries({ x, y, width, height })) {
    if (!Number.isFinite(value)) refuse(`${name}.${field}`, 'a finite number', value);
  }
  for (const [field, value] of Object.entries({ width, height })) {
    if (mayBeEmpty ? value < 0 : value <= 0) refuse(`${name}.${field}`, mayBeEmpty ? '0 or more' : 'above 0', value);
  }
  return { x, y, width, height };
}

/** The given duration, or else the block's own. */
export function durationOf({ duration }: BlockOptions, usual: number): number {
  if (duration === undefined) return usual;
  return duration > 0 && duration < Infinity ? duration : refuse('duration', 'a number above 0', duration);
}

/** A window that holds `rects`, with a margin for the guides' strokes. */
export function viewAround(rects: readonly Rect[]): Rect {
  const { x, y, width, height } = boundsOf(rects);
  const [across, up] = [width / 20 || 0.5, height / 20 || 0.5];
  return { x: x - across, y: y - up, width: width + 2 * across, height: height + 2 * up };
}

/** Makes the frames of a block whose liquids stay within `extent`. */
export function framer(extent: readonly Rect[], options: BlockOptions): (liquids: Liquid[], guides?: Guide[]) => Frame {
  const view = options.view ? checkedRect('view', options.view) : viewAround(extent);
  const hasGuides = options.guides ?? true;
  return (liquids, guides = []) => ({
    view,
    liquids,
    guides: hasGuides ? guides.filter((guide) => guide.opacity !== 0) : [],
  });
}

/** The one liquid of a block. */
export function liquidOf(rects: Rect[], { key = 'liquid', fill }: LiquidOptions): Liquid[] {
  return [{ key, rects, ...(fill && { fill }) }];
}

/** The opacity of a guide that shows only while the liquid moves, at the eased progress `t`. */
export function whileMoving(t: number): number {
  return clamp01(Math.min(t, 1 - t) / 0.04);
}

/** A rectangle's edge, as a guide's path. */
export function outline({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
}
