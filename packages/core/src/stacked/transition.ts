import { whileMoving } from '../blocks/block';
import { equal } from '../input/equal';
import { lerpRect, sameRect, type Rect } from '../liquid/rect';
import { chain } from '../transition/chain';
import { lerp, mapFrames, stage, still, type Transition } from '../transition/transition';
import { turned, type StackedFrame } from './frame';
import { frameOf, framingOf, type Framing } from './framing';
import { pictureOf, type Picture, type Pose } from './pose';
import { sceneOf, type Scene } from './scene';
import { fullState, type FullState, type StackedState } from './state';
import { startPose, stepsOf, targetLevels, type Step } from './steps';

/** Where the liquid rests between two moving steps. */
interface Rest extends Framing {
  pose: Pose;
  picture: Picture;
}

const ZOOM_MS = 280;
/** However much changes at once, it takes no longer than this. */
const LONGEST_MS = 2800;

function between(from: Pose, to: Pose, t: number): Pose {
  const pose = { ...from };
  for (const change of Object.keys(pose) as (keyof Pose)[]) pose[change] = lerp(from[change], to[change], t);
  return pose;
}

/** The `view` stage between two rests with the same liquid, in which labels and colours may change too. */
function reframe(scene: Scene, from: Rest, to: Rest): Transition<StackedFrame> {
  const isZoom = !sameRect(from.view, to.view);
  const dressing = ({ picture, ...framing }: Rest): unknown[] => {
    const { categories, series, isShare, scope } = frameOf(picture, framing);
    return [categories, series, isShare, scope];
  };
  if (!isZoom && equal(dressing(from), dressing(to))) return still(frameOf(to.picture, to));
  return stage(isZoom ? 'zoom' : 'relabel', 'view', ZOOM_MS, (t) => {
    const nearer = t < 0.5 ? from : to;
    const picture = pictureOf(scene, between(from.pose, to.pose, t));
    const frame = frameOf(picture, { view: lerpRect(from.view, to.view, t), scope: nearer.scope });
    const fills = new Map(picture.series.map(({ name, fill }) => [name, fill]));
    // Piping past series that hold nothing ends where it began, but would stir the liquid on the way.
    const liquids = nearer.picture.liquids.map((liquid) => ({ ...liquid, fill: fills.get(liquid.datum.series)! }));
    return { ...frame, liquids };
  });
}

function move(scene: Scene, step: Step, framing: Framing): Transition<StackedFrame> {
  const levels = step.change === 'fill' ? targetLevels(step, framing.view) : undefined;
  return stage(step.name, levels ? 'amount' : 'shape', step.duration, (t) => {
    const frame = frameOf(pictureOf(scene, between(step.from, step.to, t)), framing);
    const opacity = 0.7 * whileMoving(t);
    return levels && opacity > 0 ? { ...frame, guides: [{ ...levels, opacity }] } : frame;
  });
}

/**
 * Values and shares may be many powers of ten apart, so the view changes scale with the liquid, and what moves
 * linearly is each segment's part of the view.
 */
function normalise(scene: Scene, step: Step, from: Framing, to: Framing): Transition<StackedFrame> {
  return stage(step.name, 'amount', step.duration, (t) => {
    const height = from.view.height ** (1 - t) * to.view.height ** t;
    const scales = [from, to].map(({ view }) => height / view.height);
    const view: Rect = { ...to.view, y: lerp(from.view.y * scales[0], to.view.y * scales[1], t), height };
    const picture = pictureOf(scene, between(step.from, step.to, t), step.to.normalise ? scales : scales.reverse());
    return frameOf(picture, { view, scope: (t < 0.5 ? from : to).scope });
  });
}

function stillFrame(state: FullState): StackedFrame {
  const picture = pictureOf(sceneOf(state, state), startPose(state.layout));
  return frameOf(picture, framingOf([picture], state));
}

function upright(from: FullState, to: FullState): Transition<StackedFrame> {
  const scene = sceneOf(from, to);
  const rounds = stepsOf(scene, from.layout, to.layout);
  const everyName = { categories: scene.bays.map(({ name }) => name), series: scene.series.map(({ name }) => name) };
  const [opening, closing] = [rounds[0][0], rounds.at(-1)!.at(-1)!];
  let rest: Rest = { pose: opening.from, picture: opening.first, ...framingOf([opening.first], from) };
  const parts: Transition<StackedFrame>[] = [];
  for (const [round, all] of rounds.entries()) {
    const steps = all.filter((step) => step.isMoving);
    const pictures = steps.flatMap(({ first, last }) => [first, last]);
    if (steps.length === 0) continue;
    const isNormalising = steps[0].change === 'normalise';
    const [start, end] = isNormalising
      ? pictures.map((picture) => framingOf([picture], to))
      : [framingOf(pictures, round === 0 ? everyName : to)];
    for (const step of steps) {
      parts.push(
        reframe(scene, rest, { pose: step.from, picture: step.first, ...start }),
        isNormalising ? normalise(scene, step, start, end) : move(scene, step, start),
      );
      rest = { pose: step.to, picture: step.last, ...(end ?? start) };
    }
  }
  parts.push(reframe(scene, rest, { pose: closing.to, picture: closing.last, ...framingOf([closing.last], to) }));
  const whole = chain(parts);
  return { ...whole, duration: Math.min(whole.duration, LONGEST_MS) };
}

/**
 * Takes stacked bars from any state to any other, after Aupetit, "Aquanims", section 5.2. It opens gaps, fills and
 * drains to the new values, pipes series and bars to their new places, closes the gaps, and then changes the layout.
 * A change of orientation, like a change of size, takes no time.
 */
export function stackedTransition(from: StackedState, to: StackedState): Transition<StackedFrame> {
  const [start, end] = [fullState(from), fullState(to)];
  const isInstant = start.orientation !== end.orientation || equal(start, end);
  const transition = isInstant ? still(stillFrame(end)) : upright(withLayout(start, end), withLayout(end, start));
  return end.orientation === 'horizontal' ? mapFrames(transition, turned) : transition;
}

/** An empty chart looks the same in every layout, so it takes the other state's and saves the steps between. */
function withLayout(state: FullState, other: FullState): FullState {
  return state.categories.length === 0 && other.categories.length > 0 ? { ...state, layout: other.layout } : state;
}
