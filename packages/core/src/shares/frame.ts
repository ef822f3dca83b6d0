import type { Cell, OutlineFrame } from '../liquid/frame';
import type { Rect } from '../liquid/rect';
import { mix } from '../paint/theme';
import { lerp } from '../transition/transition';
import { box, cut, massOf } from './cut';
import type { Piece } from './merge';
import { BAR, barsView, type Pose } from './pose';
import { ringOf } from './ring';
import type { SharesDatum, SharesState } from './state';
import { cutsOf, LEVEL, sumOf, type Tree } from './tree';

/** An item in a frame. While it pours from one place to another it has two outlines. */
export interface SharesCell extends Cell {
  /** Closed outlines, each as `[x0, y0, x1, y1, ...]`. */
  paths: number[][];
  /** Its area, since the whole has area 1. */
  share: number;
  /** Its value, which counts from the old to the new. One that comes or goes keeps its own. */
  value: number;
  /** A place for a label: the middle of its larger outline, which is the first. */
  x: number;
  /** That place's y. */
  y: number;
  /** Its item's colour. */
  fill?: string;
  /** Its item's datum. */
  datum?: SharesDatum;
}

/** One picture of a whole and its parts. The whole has area 1, with y upwards. A pie is centred on the origin. */
export interface SharesFrame extends OutlineFrame, Required<Pick<SharesState, 'path' | 'legend'>> {
  /** The items that take room. */
  cells: readonly SharesCell[];
  /** How far the whole is bent: 1 in a pie or a donut. */
  bend: number;
  /** How far it has spread: 1 in bars. */
  spread: number;
  /** The outer radius, where `bend` is 1. */
  radius: number;
  /** The inner radius, where `bend` is 1. */
  hole: number;
  /** The sum of the values. */
  total: number;
}

/** What flows in a stage: the tree of cuts between two trees, or their tiles in a row. */
export interface Flow {
  from: Tree;
  to: Tree;
  pieces: Piece | Piece[];
  /** Whether any item's share changes. */
  isAmount?: boolean;
}

/** The cells at `t`, and the view that they fill if they are bars. */
export function cellsOf(flow: Flow, pose: Pose, aspects: number[], t: number): [SharesCell[], Rect?] {
  const { pieces } = flow;
  const { bend, spread } = pose;
  const length = Math.sqrt(pose.slenderness);
  const cells = new Map<string, SharesCell>();
  const shareOf = ({ was, is }: Piece): number => lerp(was, is, t);
  function add(piece: Piece, points: number[], [x, y] = massOf(points).slice(1)): void {
    const [was, is] = [piece.from?.item, piece.to?.item];
    const item = is ?? was;
    if (!item) return;
    const share = shareOf(piece);
    const value = lerp((was ?? item).value, item.value, t);
    const { key, datum } = item;
    const fill = was?.fill && is?.fill ? mix(was.fill, is.fill, t) : item.fill;
    let cell: SharesCell = { key, paths: [points], share, value, x, y, fill, datum };
    const twin = cells.get(key);
    if (twin) {
      const [large, small] = twin.share > share ? [twin, cell] : [cell, twin];
      const [old, young] = is ? [twin, cell] : [cell, twin];
      cell = { ...large, paths: [...large.paths, ...small.paths], datum: young.datum };
      [cell.share, cell.value] = [share + twin.share, lerp(old.value, young.value, t)];
      cell.fill &&= mix(old.fill ?? cell.fill, young.fill ?? cell.fill, t);
    }
    cells.set(key, cell);
  }

  let view: Rect | undefined;
  if (Array.isArray(pieces)) {
    const row = pieces.filter(shareOf);
    const ring = ringOf(pose.slenderness, bend);
    // A bar that comes or goes does so in length as well as in width, so that the longest never changes at a stroke.
    const laneOf = ({ was, is }: Piece): number => lerp(+!!was, +!!is, t) ** (flow.isAmount ? 0.5 : 1);
    const lanes = sumOf(row, laneOf);
    const longest = row.reduce((most, piece) => Math.max(most, shareOf(piece) / laneOf(piece)), 0);
    view = barsView(pose.slenderness, lanes, longest);
    const left = view.x;
    let top = -view.y;
    let start = 0;
    for (const piece of row) {
      const share = shareOf(piece);
      if (pose.angle) {
        const lane = laneOf(piece) / lanes / length;
        // Its length changes at an even pace, so its width is a harmonic mean, which is never more than the lane.
        const width = share / lerp(length, share / BAR / lane, spread);
        const gap = (lerp(share / length, lane, spread) - width) / 2;
        add(piece, box(left, top - gap, left + share / width, top - gap - width));
        top -= width + 2 * gap;
      } else {
        // A label sits out from a pie's point, where there is room, but in the middle of a whole circle.
        const out = ((Math.PI * bend) / pose.slenderness) ** 2 * (0.3 - 0.3 * share - share ** 300);
        add(piece, ring.outline(start, start + share), ring.at(start + share / 2, out));
        start += share;
      }
    }
  } else {
    const [before, after] = [flow.from, flow.to].map((tree, i) => cutsOf(tree, aspects[i]).angles);
    (function visit(piece: Piece, points: number[], isBox: boolean): void {
      const { sides } = piece;
      if (!sides) return add(piece, points);
      const [first, second] = [shareOf(sides[0]), shareOf(sides[1])];
      if (!first || !second) return visit(sides[first ? 0 : 1], points, isBox);
      const [was, is] = [before.get(piece.from!), after.get(piece.to!)];
      const angle = lerp(lerp(was ?? is!, is ?? was!, t), pose.angle, pose.parallel);
      isBox &&= !angle || angle === LEVEL;
      cut(points, angle, first / (first + second), isBox).forEach((part, i) => visit(sides[i], part, isBox));
    })(pieces, box(-length / 2, 0.5 / length, length / 2, -0.5 / length), true);
  }
  return [[...cells.values()], view];
}
