import type { CellLook, ConfusionPose } from '@aquanim/core/confusion/frame';
import { otherSide } from '@aquanim/core/confusion/settings';
import type { ConfusionClass } from '@aquanim/core/confusion/table';
import { BACKGROUND, mix, TEXT } from '@aquanim/core/paint/theme';
import { colorOf, type Colors } from '../marks/colors';

export const RIGHT = 'var(--aquanim-right,var(--aquanim-1,#2f7fd8))';
export const WRONG = 'var(--aquanim-wrong,var(--aquanim-4,#d9544d))';
export const NEUTRAL = '#8b929c';

/** How a cell is painted. */
export interface Paint {
  fill: string;
  /** The colour of its inner edge and its hatching. */
  edge: string;
  /** The widest that the edge is, in pixels. */
  edgeWidth: number;
  /** The hatching's opacity. */
  hatching: number;
}

/** Blends in steps, since a canvas has to look up each colour that it has not met. */
export function blend(a: string, b: string, t: number): string {
  return mix(a, b, Math.round(t * 25) / 25);
}

export function tint(color: string, strength: number): string {
  return blend(BACKGROUND, color, strength);
}

export function classColor({ label, colorIndex }: ConfusionClass, colors: Colors | undefined): string {
  return colorOf(colors, label, colorIndex);
}

/** The customary cuts at 2 and 4: beyond them a cell is unlikely, or very unlikely, to be chance. */
export function residualColor(residual: number): string {
  const size = Math.abs(residual);
  return size < 2 ? tint(NEUTRAL, 0.36) : tint(residual > 0 ? RIGHT : WRONG, size < 4 ? 0.52 : 1);
}

export function isRight({ actual, predicted }: CellLook): boolean {
  return actual.label === predicted.label;
}

/** A heatmap's shade. The palest is still clear of the background, so that one example can be found. */
export function heatColor(look: CellLook, level: number): string {
  return look.shade === 'residual'
    ? residualColor(look.residual)
    : tint(isRight(look) ? RIGHT : WRONG, 0.12 + 0.88 * level);
}

/**
 * The paper fills a square by its predicted class and edges it by its actual one. A band of the mosaic already says
 * one of the two, so there a tile takes the other's colour: solid if it is right, and pale and hatched if it is wrong.
 */
export function paintOf(look: CellLook, { square, pile }: ConfusionPose, colors: Colors | undefined): Paint {
  const outcome = isRight(look) ? RIGHT : WRONG;
  const error = isRight(look) ? 0 : pile;
  if (look.shade === 'outcome')
    return { fill: outcome, edge: mix(outcome, BACKGROUND, 0.5), edgeWidth: error / 2, hatching: 0 };
  if (look.shade === 'residual') {
    const fill = residualColor(look.residual);
    return { fill, edge: mix(fill, TEXT, 0.4), edgeWidth: error, hatching: error };
  }
  const tile = classColor(look[otherSide(look.given)], colors);
  const color = blend(outcome, blend(classColor(look.predicted, colors), tile, pile), square);
  return {
    fill: blend(color, BACKGROUND, 0.68 * error),
    edge: blend(classColor(look.actual, colors), tile, pile),
    edgeWidth: isRight(look) ? 0 : square * (3 - 2 * pile),
    hatching: error,
  };
}

export function blendPaints(a: Paint, b: Paint, t: number): Paint {
  return {
    fill: blend(a.fill, b.fill, t),
    edge: blend(a.edge, b.edge, t),
    edgeWidth: a.edgeWidth + (b.edgeWidth - a.edgeWidth) * t,
    hatching: a.hatching + (b.hatching - a.hatching) * t,
  };
}
