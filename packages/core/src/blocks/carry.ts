import type { Frame, Liquid } from '../liquid/frame';
import { differingArea, overlappingArea } from '../liquid/overlap';
import { areaOf, boundsOf, type Rect } from '../liquid/rect';
import { mix } from '../paint/theme';
import { clamp01, lerp, type Transition } from '../transition/transition';
import { HAND_OVER } from './hand-over';

/** Looser than the blocks' own tolerance, since the two sides of a join are worked out separately. */
const JOIN_TOLERANCE = 1e-7;
/** Frames examined in each stage for a moving liquid that runs into a resting one. */
const SAMPLES = 48;

const rectsOf = (liquids: readonly Liquid[]): Rect[] => liquids.flatMap((liquid) => liquid.rects);
const sharedArea = (a: readonly Rect[], b: readonly Rect[]): number =>
  overlappingArea([...a, ...b]) - overlappingArea(a) - overlappingArea(b);

function describe(rects: readonly Rect[]): string {
  if (areaOf(rects) === 0) return 'empty';
  const text = Object.entries(boundsOf(rects)).map(([field, value]) => `${field}: ${+value.toPrecision(10)}`);
  return `${rects.length > 1 ? `in ${rects.length} parts within` : 'at'} { ${text.join(', ')} }`;
}

/** What a step leaves alone of a liquid that it takes up. Throws if it does not take it up where it lies. */
function remainder(held: Liquid, taken: Liquid, step: number): Liquid {
  const rects = held.rects.filter((rect) => sharedArea([rect], taken.rects) < areaOf([rect]) / 2);
  if (differingArea(held.rects, [...rects, ...taken.rects]) > JOIN_TOLERANCE * areaOf(held.rects)) {
    throw new RangeError(
      `sequence: step ${step} starts with "${held.key}" ${describe(taken.rects)}, but the steps before leave it ` +
        `${describe(held.rects)}. Start it where it was left, or give another liquid another key`,
    );
  }
  return { ...held, rects };
}

function checkClear(part: Transition<Frame>, resting: readonly Liquid[], step: number): void {
  const restingRects = rectsOf(resting);
  const slack = JOIN_TOLERANCE * areaOf(restingRects);
  if (slack === 0) return;
  const moments = part.stages.flatMap(({ start, end }) =>
    Array.from({ length: SAMPLES }, (_, i) => lerp(start, end, i / SAMPLES)),
  );
  for (const progress of [...moments, 1]) {
    const { liquids } = part.at(progress);
    if (sharedArea(rectsOf(liquids), restingRects) <= slack) continue;
    for (const mover of liquids) {
      const struck = resting.find(({ rects }) => sharedArea(mover.rects, rects) > slack);
      if (struck) throw new RangeError(`sequence: in step ${step}, "${mover.key}" would overlap "${struck.key}"`);
    }
  }
}

/** Each liquid as the first step to mention it finds it, in the first colour that any step gives it. */
function cast(parts: readonly Transition<Frame>[]): Map<string, Liquid> {
  const liquids = new Map<string, Liquid>();
  const enrol = (liquid: Liquid, rects: readonly Rect[]): void => {
    const known = liquids.get(liquid.key) ?? { ...liquid, rects };
    liquids.set(liquid.key, liquid.fill && !known.fill ? { ...known, fill: liquid.fill } : known);
  };
  for (const part of parts) {
    for (const liquid of part.at(0).liquids) enrol(liquid, liquid.rects);
    for (const liquid of part.at(1).liquids) enrol(liquid, []);
  }
  return liquids;
}

/** Makes every step show all the liquids: those that it does not mention rest where they are. */
export function carry(parts: readonly Transition<Frame>[]): Transition<Frame>[] {
  let held = [...cast(parts).values()];
  return parts.map((part, index) => {
    const taken = new Map(part.at(0).liquids.map((liquid) => [liquid.key, liquid]));
    const resting = held.map((liquid) => {
      const start = taken.get(liquid.key);
      return start ? remainder(liquid, start, index + 1) : liquid;
    });
    checkClear(part, resting, index + 1);
    const at = (progress: number): Frame => {
      const frame = part.at(progress);
      const moving = new Map(frame.liquids.map((liquid) => [liquid.key, liquid]));
      const blend = part.duration > 0 ? clamp01(progress / HAND_OVER) : 1;
      const liquids = resting.map((rest) => {
        const own = moving.get(rest.key);
        if (!own) return rest;
        moving.delete(rest.key);
        const paint = own.fill && rest.fill && { fill: mix(rest.fill, own.fill, blend) };
        return { ...rest, ...own, ...paint, rects: [...own.rects, ...rest.rects] };
      });
      return { ...frame, liquids: [...liquids, ...moving.values()] };
    };
    held = [...at(1).liquids];
    return { duration: part.duration, stages: part.stages, at };
  });
}
