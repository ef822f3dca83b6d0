import { boundsOf, lerpRect, type Rect } from '../liquid';
import { chain, lerp, stage, still, type Stage, type Transition } from '../transition';
import { cellsOf, type Flow, type SharesFrame } from './frame';
import { mergeRows, mergeTrees, tilesOf, type Piece } from './merge';
import { barsView, isRound, poseOf, scaleOf, type Pose, type Stop } from './pose';
import type { SharesState } from './state';
import { cutsOf, treeOf, type Tree } from './tree';

type View = (aspect: number) => Rect;

const FITS = /* @__PURE__ */ new WeakMap<SharesFrame, (aspects: number[]) => SharesFrame>();

/** The same moment in a picture of another shape, given as its aspect at the start and at the end of the stage. */
export const fitShares = (frame: SharesFrame, aspects: number[]): SharesFrame => FITS.get(frame)!(aspects);

function viewOf(stop: Stop, tree: Tree): View {
  const tiles = tilesOf(tree);
  const longest = tiles.reduce((most, { share }) => Math.max(most, share), 0);
  const known = new Map<number, number>();
  return (aspect) => {
    if (stop === 'bars') return barsView(aspect, tiles.length, longest);
    const scale = known.get(aspect) ?? scaleOf(stop, aspect);
    known.set(aspect, scale);
    const [width, height] = [scale * Math.sqrt(aspect), scale / Math.sqrt(aspect)];
    return { x: -width / 2, y: -height / 2, width, height };
  };
}

function flowOf(from: Tree, to: Tree, isCut: boolean): Flow {
  return { from, to, pieces: (isCut ? mergeTrees : mergeRows)(from, to) };
}

/** A stage's frame. Its cells are worked out when they are first read, so one that is only fitted costs nothing. */
function frameOf(flow: Flow, stops: Stop[], views: View[], aspects: number[], t: number): SharesFrame {
  const [a, b] = stops.map((stop, i) => poseOf(stop, aspects[i]));
  // A treemap's cuts turn straight to those of the other end.
  if (!a.parallel) a.angle = b.angle;
  if (!b.parallel) b.angle = a.angle;
  const pose = { ...a };
  for (const key in a) pose[key as keyof Pose] = lerp(a[key as keyof Pose], b[key as keyof Pose], t);
  let drawn: ReturnType<typeof cellsOf> | undefined;
  const draw = () => (drawn ??= cellsOf(flow, pose, aspects, t));
  const [first, last] = views.map((view, i) => view(aspects[i]));
  const length = Math.sqrt(pose.slenderness);
  // A zoom is even on the screen, not in the view's size.
  const zoomed = (t * first.width) / (t * first.width + (1 - t) * last.width);
  const { path = [], legend = [] } = (t < 0.5 ? flow.from : flow.to).state;
  const frame: SharesFrame = {
    // While their amounts change, bars keep filling the view.
    view: flow.isAmount && pose.spread ? draw()[1]! : lerpRect(first, last, zoomed),
    get cells() {
      return draw()[0];
    },
    total: lerp(flow.from.total, flow.to.total, t),
    bend: pose.bend,
    spread: pose.spread,
    radius: length / 2 / Math.PI + 0.5 / length,
    hole: Math.max(length / 2 / Math.PI - 0.5 / length, 0),
    path,
    legend,
  };
  FITS.set(frame, (others) => frameOf(flow, stops, views, others, t));
  return frame;
}

const differs = (a: number, b: number): boolean => Math.abs(a - b) > 1e-12;
const somePiece = (piece: Piece, test: (piece: Piece) => boolean): boolean =>
  test(piece) || !!piece.sides?.some((side) => somePiece(side, test));

/** `willFit` keeps the stages that have nothing to do at the states' aspect, but may have at another. */
export function planShares(from: SharesState, to: SharesState, willFit?: boolean): Transition<SharesFrame> {
  const goal = treeOf(to);
  let tree = from === to ? goal : treeOf(from);
  let stop: Stop = from.layout;
  let { aspect = 1 } = from;
  let view = viewOf(stop, tree);
  const parts: Transition<SharesFrame>[] = [];
  const play = (
    name: string,
    changes: Stage['changes'],
    ms: number,
    flow: Flow,
    next = stop,
    seen = view,
    shape = aspect,
  ) => {
    const ends = [
      [stop, next],
      [view, seen],
      [aspect, shape],
    ] as [Stop[], View[], number[]];
    parts.push(stage(name, changes, ms, (t) => frameOf(flow, ...ends, t)));
  };
  function zoom(next: View): void {
    const [was, is] = [view(aspect), next(aspect)];
    if (differs(was.width, is.width) || differs(was.height, is.height))
      play('zoom', 'view', 400, flowOf(tree, tree, stop === 'treemap'), stop, next);
    view = next;
  }

  function reframe(next: number): void {
    const both = boundsOf([view(aspect), view(next)]);
    zoom(() => both);
    if (tree.leaves[0].item && !isRound(stop))
      play('reshape', 'shape', 700, flowOf(tree, tree, stop === 'treemap'), stop, view, next);
    aspect = next;
    zoom(viewOf(stop, tree));
  }

  function pour(): void {
    const flow = flowOf(tree, goal, stop === 'treemap');
    const shares = new Map(tilesOf(tree).map(({ item, share }) => [item?.key, share]));
    const tiles = tilesOf(goal);
    flow.isAmount =
      tiles.length !== shares.size || tiles.some(({ item, share }) => differs(shares.get(item?.key) ?? 9, share));
    const [before, after] = [tree, goal].map((each) => cutsOf(each, aspect).angles);
    const some = (test: (piece: Piece) => boolean) => [flow.pieces].flat().some((piece) => somePiece(piece, test));
    const pours = some(({ was, is }) => !was || !is);
    const turns = some(({ from, to, sides }) => !!(sides && from && to) && before.get(from) !== after.get(to));
    const [name, changes] = flow.isAmount ? (['fill', 'amount'] as const) : (['pour', 'shape'] as const);
    const next = viewOf(stop, goal);
    if (flow.isAmount || pours || turns) play(name, changes, pours || turns ? 1000 : 700, flow, stop, next);
    [tree, view] = [goal, next];
  }

  /** Goes to another stop, in the view of the layout `seen`. */
  function move(next: Stop, seen: Stop): void {
    if (next === stop) return;
    const [a, b] = [poseOf(stop, aspect), poseOf(next, aspect)];
    const isTurn = a.parallel !== b.parallel || a.angle !== b.angle;
    const flow = flowOf(tree, tree, isTurn);
    const { angles } = cutsOf(tree, aspect);
    const turns = (piece: Piece): boolean =>
      !!piece.sides && (willFit || a.parallel === b.parallel || angles.get(piece.from!) !== a.angle + b.angle);
    if (tree.leaves[0].item && (!isTurn || somePiece(flow.pieces as Piece, turns))) {
      zoom(viewOf(seen, tree));
      const name = isTurn ? 'turn' : a.bend !== b.bend ? 'bend' : a.spread !== b.spread ? 'spread' : 'reshape';
      play(name, 'shape', { turn: 800, bend: 1200, spread: 700, reshape: 600 }[name], flow, next);
    }
    stop = next;
  }

  function travel(): void {
    const [start, end] = [from.layout, to.layout];
    const rank = (layout: Stop): number => ['stack', 'pie', 'donut'].indexOf(layout);
    const slicing = (layout: Stop, other: Stop): Stop =>
      (layout === 'treemap' ? other : layout) === 'bars' ? 'rows' : 'columns';
    if (start === end || (rank(start) >= 0 && rank(end) >= 0)) move(end, rank(start) > rank(end) ? start : end);
    else {
      // The cuts turn where the liquid is largest.
      const closest = start === 'treemap' || end === 'bars' ? start : end;
      move(slicing(start, end), start);
      move(slicing(end, start), closest);
      move(end, end);
    }
    zoom(viewOf(end, tree));
  }

  if (aspect !== (to.aspect ?? 1)) reframe(to.aspect ?? 1);
  // Pouring is easier to follow in a row than in a treemap, and there is no need to move what is empty.
  const isLate = !tree.leaves[0].item || (goal.leaves[0].item && (stop === 'treemap' || to.layout === 'bars'));
  for (const step of isLate ? [travel, pour] : [pour, travel]) step();
  return parts.length
    ? chain(parts)
    : still(frameOf(flowOf(goal, goal, stop === 'treemap'), [stop, stop], [view, view], [aspect, aspect], 1));
}

/**
 * Takes a treemap, a pie, a donut, a stacked bar or bars to any other, and to other items. Cuts turn and strips bend,
 * so that in every frame each cell's area is its share and no two overlap.
 */
export function sharesTransition(from: SharesState, to: SharesState): Transition<SharesFrame> {
  return planShares(from, to);
}
