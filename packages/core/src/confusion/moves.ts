import { equal } from '../input/equal';
import { boundsOf } from '../liquid/rect';
import { chain } from '../transition/chain';
import { stage, still, type Stage, type Transition } from '../transition/transition';
import type { ConfusionFrame } from './frame';
import { reframe } from './reframe';
import { blendScenes, frameOf, type Scene } from './scene';

type Move = Transition<ConfusionFrame>;

/** The stages that a confusion matrix's liquid goes through, with what each changes and its milliseconds. */
const STAGES = {
  reveal: ['shape', 320],
  conceal: ['shape', 320],
  normalize: ['amount', 400],
  square: ['shape', 400],
  pack: ['shape', 380],
  reshape: ['shape', 440],
  pile: ['shape', 340],
  marginals: ['shape', 900],
  update: ['amount', 600],
  drain: ['amount', 550],
  refill: ['amount', 550],
  regrid: ['shape', 280],
  shade: ['shape', 300],
} satisfies Record<string, [Stage['changes'], number]>;

export type MoveName = keyof typeof STAGES;

/** One stage between two scenes. With no `view`, each frame fills its own window, which holds a grid still on screen. */
export function move(name: MoveName, from: Scene, to: Scene, view?: ConfusionFrame['view']): Move {
  const [changes, duration] = STAGES[name];
  return stage(name, changes, duration, blendScenes(from, to, view));
}

/** Goes through some scenes in a window that holds them all, with a zoom before and after where one is needed. */
export function walk(scenes: readonly Scene[], names: readonly MoveName[]): Move {
  const frames = scenes.map((scene) => frameOf(scene));
  const view = boundsOf(frames.map((frame) => frame.view));
  const [first, last] = [frames[0], frames.at(-1)!];
  const framing = (frames.find((frame) => frame.framing.view === 'fluctuation') ?? first).framing;
  const framed = scenes.map((scene) => ({ ...scene, framing: { ...scene.framing, view: framing.view } }));
  const rectsAt = (i: number): unknown => frames[i].liquids.map(({ rects }) => rects);
  const moves = names.map((name, i) =>
    STAGES[name][0] === 'shape' && equal(rectsAt(i), rectsAt(i + 1))
      ? still(frames[i + 1])
      : move(name, framed[i], framed[i + 1], view),
  );
  return chain([
    reframe(first, view, framed[0].framing),
    ...moves,
    reframe({ ...last, view, framing: framed.at(-1)!.framing }, last.view, last.framing),
  ]);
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
