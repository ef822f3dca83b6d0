import { whileMoving } from '../blocks/block';
import { equal } from '../input/equal';
import { boundsOf, lerpRect, sameRect, type Rect } from '../liquid/rect';
import { chain } from '../transition/chain';
import { lerp, mapFrames, stage, still, type Transition } from '../transition/transition';
import { diverted, type Course } from './course';
import { turned, type StackedFrame } from './frame';
import { frameOf, framingOf, type Framing } from './framing';
import { pictureOf, type Picture, type Pose } from './pose';
import { sceneOf, type Scene } from './scene';
import { fullState, type FullState, type StackedState } from './state';
import { startPose, stepsOf, targetLevels, type Step } from './steps';
import { MOST_CELLS } from './tabulate';

/** Where the liquid rests between two moving steps. */
interface Rest extends Framing {
  pose: Pose;
  picture: Picture;
}

const ZOOM_MS = 280;
/** However much changes at once, it takes no longer than this. */
const LONGEST_MS = 2800;
/** A view on screen is kept unless it is this many times too high. */
const MOST_SPARE = 5;
/** How often new values may put off the rest of a plan. A stream of them would keep bars from ever being sorted. */
const PATIENCE = 3;

/** The course behind each frame from which a new plan can start, by its `series`, which copies of it share. */
const resumable = /* @__PURE__ */ new WeakMap<object, Course>();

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

function move(scene: Scene, step: Step, framing: Framing, course?: Course): Transition<StackedFrame> {
  const levels = step.change === 'fill' ? targetLevels(step, framing.view) : undefined;
  return stage(step.name, levels ? 'amount' : 'shape', step.duration, (t) => {
    const pose = between(step.from, step.to, t);
    const frame = frameOf(pictureOf(scene, pose), framing);
    if (course && pose.fill < 1) resumable.set(frame.series, { ...course, pose, framing });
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
  return frameOf(picture, framingOf([picture], state, [state]));
}

function follow(course: Course): Transition<StackedFrame> {
  const { scene, from, to, pose, framing, transfer, patience } = course;
  const rounds = stepsOf(scene, pose, from.layout, to.layout, transfer);
  const everyName = {
    categories: scene.bays.map(({ name }) => name),
    series: scene.series.map(({ name }) => name),
    dates: from.dates || to.dates,
  };
  const [opening, closing] = [rounds[0][0], rounds.at(-1)!.at(-1)!];
  let rest: Rest = { pose, picture: opening.first, ...(framing ?? framingOf([opening.first], from, [from])) };
  const parts: Transition<StackedFrame>[] = [];
  for (const [round, all] of rounds.entries()) {
    const steps = all.filter((step) => step.isMoving);
    const pictures = steps.flatMap(({ first, last }) => [first, last]);
    if (steps.length === 0) continue;
    const isNormalising = steps[0].change === 'normalise';
    const [needed, end] = isNormalising
      ? pictures.map((picture) => framingOf([picture], to, [to, from]))
      : [framingOf(pictures, round === 0 ? everyName : to, [to, from])];
    const start = framing && serves(framing.view, needed.view) ? framing : needed;
    for (const step of steps) {
      parts.push(
        reframe(scene, rest, { pose: step.from, picture: step.first, ...start }),
        isNormalising ? normalise(scene, step, start, end) : move(scene, step, start, patience ? course : undefined),
      );
      rest = { pose: step.to, picture: step.last, ...(end ?? start) };
    }
  }
  parts.push(reframe(scene, rest, { pose: closing.to, picture: closing.last, ...framingOf([closing.last], to, [to]) }));
  const ends = [from.categories, to.categories];
  return mapFrames(chain(parts), (frame) => ({ ...frame, ends }));
}

/** Whether a view on screen will do for what another frames. A zoom in on a bar about to drain would look like a rise. */
function serves(view: Rect, needed: Rect): boolean {
  return sameRect(view, boundsOf([view, needed])) && view.height < MOST_SPARE * needed.height;
}

function upright(from: FullState, to: FullState, patience: number): Transition<StackedFrame> {
  const count = (names: 'categories' | 'series'): number => new Set([...from[names], ...to[names]]).size;
  if (from.orientation !== to.orientation || equal(from, to) || count('categories') * count('series') > MOST_CELLS) {
    return still(stillFrame(to));
  }
  [from, to] = [withLayout(from, to), withLayout(to, from)];
  return follow({ scene: sceneOf(from, to), from, to, pose: startPose(from.layout), transfer: 1, patience });
}

function finished(whole: Transition<StackedFrame>, { orientation }: FullState): Transition<StackedFrame> {
  const transition = { ...whole, duration: Math.min(whole.duration, LONGEST_MS) };
  return orientation === 'horizontal' ? mapFrames(transition, turned) : transition;
}

/**
 * Takes stacked bars from any state to any other, after Aupetit, "Aquanims", section 5.2. It opens gaps, fills and
 * drains to the new values, pipes series and bars to their new places, closes the gaps, and then changes the layout.
 * A change of orientation, like a change of size, takes no time.
 */
export function stackedTransition(from: StackedState, to: StackedState): Transition<StackedFrame> {
  const [start, end] = [fullState(from), fullState(to)];
  return finished(upright(start, end, PATIENCE), end);
}

/** Plans from a frame whose values have yet to arrive, or gives undefined where it is better to let them. */
export function resumeStacked(frame: StackedFrame, state: StackedState): Transition<StackedFrame> | undefined {
  const [course, to] = [resumable.get(frame.series), fullState(state)];
  const next = course && frame.orientation === to.orientation ? diverted(course, to) : undefined;
  return next && finished(chain([follow(next), upright(next.to, to, next.patience)]), to);
}

/** An empty chart looks the same in every layout, so it takes the other state's and saves the steps between. */
function withLayout(state: FullState, other: FullState): FullState {
  return state.categories.length === 0 && other.categories.length > 0 ? { ...state, layout: other.layout } : state;
}
