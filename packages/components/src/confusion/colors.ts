import {
  otherSide,
  type ConfusionClass,
  type ConfusionLiquid,
  type ConfusionLook,
  type ConfusionPose,
} from '@aquanim/core/confusion';
import { BACKGROUND, inkOn, mix, seriesColor, TEXT } from '@aquanim/core/paint';
import { lerp } from '@aquanim/core/transition';
import type { PlacedConfusion, Style } from './layout';

export const RIGHT = `var(--aquanim-right,${/* @__PURE__ */ seriesColor(0)})`;
export const WRONG = `var(--aquanim-wrong,${/* @__PURE__ */ seriesColor(3)})`;
export const NEUTRAL = '#8b929c';

/** In a mosaic shaded by outcome, an error below this share of its band is pale, so that the habitual ones stand out. */
export const MINOR = 0.05;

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
export function blend(a: string, b: string, t: number): string {
  return mix(a, b, Math.round(t * STEPS) / STEPS);
}

export function tint(color: string, strength: number): string {
  return blend(BACKGROUND, color, strength);
}

/** Keeps white text on fills a little lighter than `inkOn` would, so that all saturated tiles read alike. */
export function inkFor(fill: string): string {
  return inkOn(mix(fill, '#000', 0.12));
}

/** How strong a heatmap's shade is. The root keeps small errors apart beside a diagonal that dwarfs them. */
export function strengthOf(level: number, least = 0.06): number {
  return lerp(least, 1, Math.sqrt(level));
}

/** The customary cuts at 2 and 4. A shortfall is amber, not the customary red, which here means wrong. */
export function residualColor(residual: number): string {
  const size = Math.abs(residual);
  return size < 2 ? tint(NEUTRAL, 0.36) : tint(seriesColor(residual > 0 ? 0 : 1), size < 4 ? 0.44 : 1);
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
function paintOf(
  look: ConfusionLook,
  { square, pile }: ConfusionPose,
  classColor: (each: ConfusionClass) => string,
): Paint {
  const outcome = isRight(look) ? RIGHT : WRONG;
  const error = isRight(look) ? 0 : pile;
  if (look.shade === 'outcome') {
    const fill = tint(outcome, look.rowShare < MINOR ? 1 - 0.56 * error : 1);
    return { fill, edge: fill, edgeWidth: 0, hatching: 0 };
  }
  if (look.shade === 'residual') {
    const fill = residualColor(look.residual);
    return { fill, edge: mix(fill, TEXT, 0.4), edgeWidth: 0, hatching: error };
  }
  const tile = classColor(look[otherSide(look.given)]);
  const color = blend(outcome, blend(classColor(look.predicted), tile, pile), square);
  return {
    fill: blend(color, BACKGROUND, 0.76 * error),
    edge: blend(classColor(look.actual), tile, pile),
    edgeWidth: isRight(look) ? 0 : 3 * square * (1 - pile),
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
  const step =
    look.shade === 'outcome' ? +(look.rowShare < MINOR) : 4 + Math.min(Math.max(Math.trunc(look.residual / 2), -2), 2);
  return 2 * step + Number(isRight(look));
}

/** The paints of one frame's cells. Thousands of cells share a few, so each is worked out once. */
export function palette(
  placed: PlacedConfusion,
  style: Style,
): { liquid(liquid: ConfusionLiquid): Paint; tile(liquid: ConfusionLiquid, side: number): string } {
  const { frame } = placed;
  const colors = (each: ConfusionClass): string => style.classColor(each, placed);
  const own = (liquid: ConfusionLiquid) => style.cellColor?.(liquid, frame.panels.at(-1)!.total);
  const [paints, shades]: [Paint[], string[]] = [[], []];
  const once = <T>(known: T[], kind: number, make: () => T): T => (kind >= 0 ? (known[kind] ??= make()) : make());
  return {
    liquid(liquid) {
      const [[a, b], fill] = [liquid.looks, own(liquid)];
      if (fill) return { fill, edge: fill, edgeWidth: 0, hatching: 0 };
      return once(paints, 16 * kindOf(a) + kindOf(b), () =>
        blendPaints(
          paintOf(a, frame.panels[0].pose, colors),
          paintOf(b, frame.panels.at(-1)!.pose, colors),
          frame.blend,
        ),
      );
    },
    tile(liquid, side) {
      const {
        looks: [a, b],
        level,
      } = liquid;
      // The palest shade is clear of the background, more so in a small tile, so that one example can be found.
      const step = Math.round(STEPS * strengthOf(level, side < 8 ? 0.2 : undefined));
      const fill = own(liquid);
      if (fill) return tint(fill, step / STEPS);
      return once(shades, 256 * step + 16 * kindOf(a) + kindOf(b), () =>
        blend(heatColor(a, step / STEPS), heatColor(b, step / STEPS), frame.blend),
      );
    },
  };
}
