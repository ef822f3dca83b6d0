import type { ConfusionLook, ConfusionFrame, ConfusionLiquid, ConfusionPose } from '@aquanim/core/confusion/frame';
import { otherSide } from '@aquanim/core/confusion/settings';
import type { ConfusionClass } from '@aquanim/core/confusion/table';
import { BACKGROUND, mix, seriesColor, TEXT } from '@aquanim/core/paint/theme';
import { lerp } from '@aquanim/core/transition/transition';
import { colorOf, type Colors } from '../marks/colors';

export const RIGHT = 'var(--aquanim-right,var(--aquanim-1,#2f7fd8))';
export const WRONG = 'var(--aquanim-wrong,var(--aquanim-4,#d9544d))';
export const NEUTRAL = '#8b929c';

const STEPS = 25;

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
function blend(a: string, b: string, t: number): string {
  return mix(a, b, Math.round(t * STEPS) / STEPS);
}

export function tint(color: string, strength: number): string {
  return blend(BACKGROUND, color, strength);
}

export function classColor({ label, colorIndex }: ConfusionClass, colors: Colors | undefined): string {
  return colorOf(colors, label, colorIndex);
}

/** The customary cuts at 2 and 4. A shortfall is amber, not the customary red, which here means wrong. */
export function residualColor(residual: number): string {
  const size = Math.abs(residual);
  return size < 2 ? tint(NEUTRAL, 0.36) : tint(seriesColor(residual > 0 ? 0 : 1), size < 4 ? 0.52 : 1);
}

function isRight({ actual, predicted }: ConfusionLook): boolean {
  return actual.label === predicted.label;
}

function heatColor(look: ConfusionLook, strength: number): string {
  return look.shade === 'residual' ? residualColor(look.residual) : tint(isRight(look) ? RIGHT : WRONG, strength);
}

/**
 * The paper fills a square by its predicted class and edges it by its actual one. A band of the mosaic already says
 * one of the two, so there a tile takes the other's colour: solid if it is right, and pale and hatched if it is wrong.
 */
function paintOf(look: ConfusionLook, { square, pile }: ConfusionPose, colors: Colors | undefined): Paint {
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

function blendPaints(a: Paint, b: Paint, t: number): Paint {
  return {
    fill: blend(a.fill, b.fill, t),
    edge: blend(a.edge, b.edge, t),
    edgeWidth: lerp(a.edgeWidth, b.edgeWidth, t),
    hatching: lerp(a.hatching, b.hatching, t),
  };
}

/** A number below 16 that looks share if they are painted alike. Looks that go by class have none. */
function kindOf(look: ConfusionLook): number {
  if (look.shade === 'class') return NaN;
  const step = look.shade === 'outcome' ? 0 : 3 + Math.min(Math.max(Math.trunc(look.residual / 2), -2), 2);
  return 2 * step + Number(isRight(look));
}

/** The paints of one frame's cells. Thousands of cells share a few, so each is worked out once. */
export function palette(
  frame: ConfusionFrame,
  colors: Colors | undefined,
): { liquid(liquid: ConfusionLiquid): Paint; tile(liquid: ConfusionLiquid, side: number): string } {
  const [paints, shades]: [Paint[], string[]] = [[], []];
  const once = <T>(known: T[], kind: number, make: () => T): T => (kind >= 0 ? (known[kind] ??= make()) : make());
  return {
    liquid: ({ looks: [a, b] }) =>
      once(paints, 16 * kindOf(a) + kindOf(b), () =>
        blendPaints(
          paintOf(a, frame.panels[0].pose, colors),
          paintOf(b, frame.panels.at(-1)!.pose, colors),
          frame.blend,
        ),
      ),
    tile({ looks: [a, b], level }, side) {
      // The palest shade is clear of the background, more so in a small tile, so that one example can be found.
      const step = Math.round(STEPS * lerp(side < 8 ? 0.32 : 0.12, 1, level));
      return once(shades, 256 * step + 16 * kindOf(a) + kindOf(b), () =>
        blend(heatColor(a, step / STEPS), heatColor(b, step / STEPS), frame.blend),
      );
    },
  };
}
