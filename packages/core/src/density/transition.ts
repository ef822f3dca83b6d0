import { equal } from '../input/equal';
import { boundsOf, lerpRect, sameRect, type Rect } from '../liquid/rect';
import { chain } from '../transition/chain';
import { stage, still, type Transition } from '../transition/transition';
import { frameOf, type FullFrame } from './frame';
import type { DensityState } from './state';

const ZOOM_MS = 500;
const BLEND_MS = 450;

/** The view opens to hold both states, one density is blended into the other, and the view closes on the new one. */
export function densityTransition(from: DensityState, to: DensityState): Transition<FullFrame> {
  const zoom = (state: DensityState, a: Rect, b: Rect): Transition<FullFrame>[] =>
    sameRect(a, b) ? [] : [stage('zoom', 'view', ZOOM_MS, (t) => frameOf(lerpRect(a, b, t), state))];
  const end = still(frameOf(to.view, to));
  const [a, b] = [from.bundle, to.bundle];
  if (equal({ ...from, view: 0 }, { ...to, view: 0 })) return chain([end, ...zoom(to, from.view, to.view)]);
  // With nothing on the axes, or other units on them, there is no view that holds both.
  const isCut = !a.series.length || !b.series.length || a.isTime !== b.isTime || !equal(a.logs, b.logs);
  if (isCut) {
    const [old, next] = [from, to].map((state) => ({ ...state, ...NOTHING, bundle: { ...state.bundle, series: [] } }));
    const fade = (view: Rect, x: DensityState, y: DensityState): Transition<FullFrame>[] =>
      x.bundle.series.length + y.bundle.series.length ? [blending(view, x, y)] : [];
    return chain([end, ...fade(from.view, from, old), ...fade(to.view, next, to)]);
  }
  const both = sameRect(from.view, to.view) ? to.view : boundsOf([from.view, to.view])!;
  return chain([...zoom(from, from.view, both), blending(both, from, to), ...zoom(to, both, to.view)]);
}

const NOTHING = { shapes: [], matches: [], picks: [] };

const blending = (view: Rect, from: DensityState, to: DensityState): Transition<FullFrame> =>
  stage('blend', 'amount', BLEND_MS, (t) => frameOf(view, from, to, t));
