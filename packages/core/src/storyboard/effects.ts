import { boundsOf, type Rect } from '../liquid/rect';
import { bleedOf, middleOf, padded, type Leaf } from '../marks/bounds';
import type { Points } from '../marks/mark';
import { lerp } from '../transition/transition';
import type { Actor } from './cast';
import { bandOf, levelFinder, reachOf, sideOf, SIZE, type Source } from './flow';
import { grown } from './grow';
import type { StoryboardEffect } from './storyboard';

/** How a mark looks part-way through its effects. Each effect adds to it. */
export interface Look {
  mark: Leaf;
  opacity: number;
  /** The rectangle that the mark shows in. */
  clip?: Rect;
  /** The polygons that it shows in. */
  masks: Points[];
  /** The opacity of its empty vessel. */
  vessel: number;
}

/** Changes a look so that a share of the mark is there, strictly between 0 and 1. */
export type Sweep = (look: Look, share: number, actor: Actor) => void;

const VESSEL_OPACITY = 0.14;
/** The share of a fill over which its empty vessel fades in. */
const VESSEL_RAMP = 0.12;
/** The sides of a mask. Only a wheel's hand is ever seen, so its rim can be coarse. */
const SIDES = { circle: 48, wheel: 4 };

const inkOf = ({ box, mark }: Actor): Rect => padded(box, bleedOf(mark));

/** Points on a circle, clockwise from twelve o'clock. Their number is fixed, so that a player can tween them. */
function arc({ x, y }: { x: number; y: number }, radius: number, turns: number, sides: number): number[] {
  return Array.from({ length: sides + 1 }, (_, i) => {
    const angle = (2 * Math.PI * turns * i) / sides;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  }).flat();
}

/** Shows what is within a distance of a source. */
function flood(look: Look, actor: Actor, source: Source, distance: number): void {
  if (distance >= reachOf(inkOf(actor), source)[1]) return;
  // The slack keeps the clip off the mark's other edges, which would be smoothed twice.
  look.clip = bandOf(look.clip ?? padded(inkOf(actor), 1), source, distance);
}

/** Prepares an effect for the marks that share one sweep of it. */
export function sweepOf({ type, from }: StoryboardEffect, actors: readonly Actor[], zero: Source | undefined): Sweep {
  if (type === 'fade') return (look, share) => void (look.opacity *= share);
  const box = boundsOf(actors.map((actor) => actor.box));
  const ink = boundsOf(actors.map(inkOf));
  const middle = middleOf(box);
  if (type === 'circle' || type === 'wheel') {
    const sides = SIDES[type];
    // The polygon's sides, not only its corners, must clear the box.
    const radius = Math.hypot(ink.width, ink.height) / 2 / Math.cos(Math.PI / sides);
    return (look, share) =>
      look.masks.push(
        type === 'circle'
          ? arc(middle, radius * share, 1, sides)
          : [middle.x, middle.y, ...arc(middle, radius, share, sides)],
      );
  }
  const isData = actors.some(({ role }) => role === 'data');
  const base = isData ? zero : undefined;
  if (type === 'grow') {
    const source = from ? sideOf(box, from) : base;
    // Growing from its own nearest edge keeps a mark inside its own place, and so off the others.
    const edge = ({ axis, at }: Source) => ({ [axis]: Math.min(Math.max(at, box[axis]), box[axis] + box[SIZE[axis]]) });
    const origin = source ? edge(source) : middle;
    return (look, share) => void (look.mark = grown(look.mark, share, origin));
  }
  const source = (!from && base) || sideOf(ink, from ?? (type === 'wipe' && !isData ? 'left' : 'bottom'));
  if (type === 'wipe') {
    const [near, far] = reachOf(ink, source);
    return (look, share, actor) => flood(look, actor, source, lerp(near, far, share));
  }
  const levelAt = levelFinder(actors, source);
  return (look, share, actor) => {
    look.vessel = VESSEL_OPACITY * Math.min(share / VESSEL_RAMP, 1);
    flood(look, actor, source, levelAt(share));
  };
}
