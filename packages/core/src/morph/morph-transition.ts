import { equal } from '../input/equal';
import { oneOf, refuse } from '../input/errors';
import { clamp01, ease, lerp, still, type Transition } from '../transition/transition';
import { axesOf, type MorphFrame, type MorphLook } from './frame';
import { pairUp, type MatchRule } from './pairing';
import { blendDomains, morphRails, sharesAxis } from './rails';
import { stillFrame, type MorphState } from './state';

/** How one representation turns into another. */
export interface MorphOptions {
  /** How a row's polygons are paired where their numbers differ. `'proportional'` by default. */
  match?: MatchRule;
  /** Lines up the points of paired polygons, so that none flips on its way. True by default. */
  align?: boolean;
  /** Sets the classes off one after another: the share of the time, below 1, that the last waits. `true` is 0.5. */
  stagger?: boolean | number;
}

const MORPH_MS = 1200;

/** The options with their defaults. Throws for a bad one. */
export function checkMorphOptions({
  match = 'proportional',
  align = true,
  stagger = 0,
}: MorphOptions): Required<MorphOptions> & { stagger: number } {
  const share = stagger === true ? 0.5 : stagger === false ? 0 : stagger;
  if (!(typeof share === 'number' && share >= 0 && share < 1))
    refuse('stagger', 'a boolean, or from 0 to below 1', stagger);
  return { match: oneOf('match', match, ['proportional', 'last']), align, stagger: share };
}

function blendLooks(a: MorphLook, b: MorphLook, t: number): MorphLook {
  // A dot thins as soon as it stretches. At an even pace the middle frames would be a mass of thick strokes.
  const ink = !a.size || !b.size || a.size === b.size ? t : a.size > b.size ? 1 - (1 - t) ** 4 : t ** 4;
  return {
    // A leaving row's blend, blended with itself, would double at each interruption.
    paint: t === 0 || a.paint === b.paint ? a.paint : t === 1 ? b.paint : [a.paint, b.paint, t],
    size: lerp(a.size, b.size, ink),
    opacity: lerp(a.opacity, b.opacity, a.opacity && b.opacity ? ink : t),
    square: lerp(a.square, b.square, t),
    angle: lerp(a.angle, b.angle, t),
    turn: b.turn,
    travelled: t,
  };
}

/** Morphs from any frame, still or in mid-flight. */
export function morphFrom(first: MorphFrame, to: MorphState, options: MorphOptions): Transition<MorphFrame> {
  const { match, align, stagger } = checkMorphOptions(options);
  const last = stillFrame(to);
  const { looks, ...paired } = pairUp(first, last, match, align);
  const wait = looks.some(([, look]) => look.turn > 0) ? stagger : 0;
  const [before, after] = [first.backdrop, last.backdrop];
  const [was, is] = [axesOf(first), axesOf(last)];
  const shared = is.map((_, a) => sharesAxis(before, after, a));
  const keepsAxes = equal({ ...before, note: '' }, { ...after, note: '' });
  const railsAt = morphRails(first.rails, last.rails);

  const between = (progress: number): MorphFrame => {
    const nearer = progress < 0.5 ? first : last;
    const t = ease(progress);
    const fade = ease(clamp01(Math.abs(progress - 0.5) * 3 - 0.5));
    const axes = axesOf(nearer).map((axis, a) =>
      shared[a]
        ? { ...axis, domain: blendDomains(was[a], is[a], t), opacity: lerp(was[a].opacity, 1, t) }
        : { ...axis, opacity: axis.opacity * fade },
    );
    return {
      ...nearer,
      ...paired,
      rails: railsAt(t),
      square: lerp(first.square, last.square, t),
      backdropOpacity: keepsAxes ? lerp(first.backdropOpacity, 1, t) : nearer.backdropOpacity * fade,
      axes,
      looks: looks.map(([a, b]) => blendLooks(a, b, ease(clamp01((progress - b.turn * wait) / (1 - wait))))),
    };
  };
  return {
    duration: MORPH_MS * (1 + wait),
    stages: [{ name: 'morph', changes: 'shape', start: 0, end: 1 }],
    at: (progress) => (progress >= 1 ? last : progress > 0 ? between(progress) : first),
  };
}

/**
 * Morphs each row's polygons in one state into its polygons in another, after "Automatic Transitional Animation
 * Between Visualizations". Marks do not keep their area.
 */
export function morphTransition(from: MorphState, to: MorphState, options: MorphOptions = {}): Transition<MorphFrame> {
  checkMorphOptions(options);
  return equal(from, to) ? still(stillFrame(to)) : morphFrom(stillFrame(from), to, options);
}
