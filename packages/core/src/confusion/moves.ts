import { equal } from '../input/equal';
import { areaOf, boundsOf, type Rect } from '../liquid/rect';
import { lerp, stage, type Stage, type Transition } from '../transition/transition';
import type { ConfusionFrame } from './frame';
import { withZooms } from './reframe';
import { blendScenes, frameOf, type Scene } from './scene';

type Move = Transition<ConfusionFrame>;
type Capture = { view: Rect; framing: Omit<ConfusionFrame['framing'], 'labels'> };

/** The stages that a confusion matrix's liquid goes through, with what each changes and its milliseconds. */
const STAGES = {
  reveal: ['shape', 320],
  conceal: ['shape', 320],
  normalize: ['amount', 400],
  square: ['shape', 400],
  pack: ['shape', 440],
  reshape: ['shape', 440],
  pile: ['shape', 400],
  marginals: ['shape', 900],
  update: ['amount', 600],
  drain: ['amount', 550],
  refill: ['amount', 550],
  regrid: ['shape', 280],
  shade: ['shape', 300],
} satisfies Record<string, [Stage['changes'], number]>;

export type MoveName = keyof typeof STAGES;

/** A stage that shrinks or swells the picture's area more than this stops halfway for the view to catch up. */
const MOST_SHRINKING = 7;
/** A closer view that would enlarge the picture's area by less than this is not worth a zoom. */
const LEAST_ZOOM = 1.4;

/** One stage between two scenes. Each frame fills its own window, which holds a grid still on screen. */
export function move(name: MoveName, from: Scene, to: Scene): Move {
  const [changes, duration] = STAGES[name];
  return stage(name, changes, duration, blendScenes(from, to));
}

/** The least window that holds a frame's grid and cells. */
function closeUp({ panels, liquids }: ConfusionFrame): Rect {
  return boundsOf([panels[0].box, ...liquids.map(({ rects }) => rects[0])]);
}

/** Goes through some scenes, each stage in a window that fits it, with a zoom wherever the window changes. */
export function walk(scenes: readonly Scene[], names: readonly MoveName[]): Move {
  const frames = scenes.map((scene) => frameOf(scene));
  const isCropped = names.includes('pack') || undefined;
  const windowOf = (frame: ConfusionFrame): Rect => (isCropped ? closeUp(frame) : frame.view);
  const rectsAt = (i: number): unknown => frames[i].liquids.map(({ rects }) => rects);
  const parts: Move[] = [];
  let before: Capture | undefined;
  names.forEach((name, i) => {
    const [changes, duration] = STAGES[name];
    if (changes === 'shape' && equal(rectsAt(i), rectsAt(i + 1))) return;
    const frameAt = blendScenes(scenes[i], scenes[i + 1]);
    const [a, b] = [i, i + 1].map((end) => Math.sqrt(areaOf([windowOf(frames[end])])));
    const cuts = changes === 'shape' && Math.max(a / b, b / a) ** 2 > MOST_SHRINKING ? [0, a / (a + b), 1] : [0, 1];
    cuts.slice(1).forEach((end, k) => {
      const ends = [frameAt(cuts[k]), frameAt(end)];
      // Squares are drawn square until they have left their grid. After that each axis fills the picture.
      const isGrid = ends.some(({ panels }) => panels[0].pose.pack === 0);
      const framing = { view: isGrid ? 'fluctuation' : 'mosaic', isCropped } as const;
      let capture: Capture = { view: boundsOf(ends.map(windowOf)), framing };
      if (before?.framing.view === framing.view) {
        const view = boundsOf([before.view, capture.view]);
        if (areaOf([view]) < LEAST_ZOOM * Math.min(areaOf([before.view]), areaOf([capture.view])))
          capture = Object.assign(before, { view });
      }
      before = capture;
      const time = duration / Math.sqrt(cuts.length - 1);
      parts.push(
        stage(name, changes, time, (t) => {
          const frame = frameAt(lerp(cuts[k], end, t));
          return { ...frame, view: capture.view, framing: { ...frame.framing, ...framing } };
        }),
      );
    });
  });
  return withZooms(frames[0], parts, frames.at(-1)!);
}

/** From a revealed heatmap by way of the fluctuation diagram to the mosaic (the paper's figure 10), or any part, or back. */
export function changeView(from: Scene, fluctuation: Scene, to: Scene): Move {
  const packed = { ...fluctuation, pose: { ...fluctuation.pose, pack: 1 } };
  const reshaped = { ...fluctuation, pose: { ...packed.pose, reshape: 1 } };
  const legOf = (end: Scene): [MoveName[], Scene[]] => {
    if (end.framing.view === 'mosaic')
      return [
        ['pack', 'reshape', 'pile'],
        [packed, reshaped, end],
      ];
    return end.framing.view === 'heatmap' ? [['square'], [end]] : [[], []];
  };
  const [[namesIn, scenesIn], [namesOut, scenesOut]] = [legOf(from), legOf(to)];
  const middle = namesIn.length > 0 ? fluctuation : from;
  return walk([...scenesIn.reverse(), middle, ...scenesOut], [...namesIn.reverse(), ...namesOut]);
}

/** Drains the diagonal or refills it. A fluctuation diagram's grid closes up on what is left, in a stage of its own. */
export function changeDiagonal(from: Scene, to: Scene): Move {
  const isDraining = to.sheet.facts.errorsOnly;
  const name = isDraining ? 'drain' : 'refill';
  if (to.framing.view === 'heatmap') return move(name, from, to);
  if (to.framing.view === 'mosaic') return walk([from, to], [name]);
  const [whole, errors] = isDraining ? [from, to] : [to, from];
  const sparse = { ...errors, sheet: { ...errors.sheet, classes: whole.sheet.classes } };
  return walk([from, sparse, to], isDraining ? [name, 'regrid'] : ['regrid', name]);
}
