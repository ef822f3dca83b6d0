import type { FullFrame } from '@aquanim/core/network';
import { lerp } from '@aquanim/core/transition';
import type { Batch } from '@aquanim/engine/bulk';
import { arrowAt, pathOf } from './edges';
import type { Paints } from './paints';
import { isInSight, type Pixels } from './pixels';

/** All that the nodes and edges of one frame are drawn from. */
export interface Picture extends Pixels, Paints {
  frame: FullFrame;
  unit: number;
  /** How far the edges that are lit stand out from their usual strength, 0..1. */
  emphasis: number;
}

/** The edges from `first` up to `end` that are in sight, and perhaps the nodes over them. */
export function batchOf(picture: Picture, hasNodes: boolean, first = 0, end = picture.frame.lanes.length): Batch {
  const { frame, xs, ys, radii, clip, palette, fills, strokes, unit, emphasis } = picture;
  const { sources, targets, lanes, widths, edgeOpacities, bends } = frame;
  const arrows = lerp(frame.from.arrows, frame.to.arrows, frame.t);
  const pens = [true, false].flatMap((isOpen) => palette.map((color) => ({ color, size: 1, opacity: 1, isOpen })));
  const most = (end - first) * (arrows ? 2 : 1) + (hasNodes ? xs.length : 0);
  const [starts, penOf] = [new Uint32Array(most + 1), new Uint32Array(most)];
  const [sizes, opacities] = [new Float32Array(most), new Float32Array(most)];
  let points = new Float32Array(4 * most);
  let [count, length] = [0, 0];
  function close(pen: number, size: number, opacity: number): void {
    penOf[count] = pen;
    sizes[count] = size;
    opacities[count] = opacity;
    starts[++count] = length;
  }
  function add(path: number[]): void {
    if (length + path.length + 4 * (most - count) > points.length) {
      const old = points;
      (points = new Float32Array(2 * old.length + path.length)).set(old);
    }
    points.set(path, length);
    length += path.length;
  }

  const thickness = Math.min(0.45 + unit / 7, 1.4);
  // Where edges far outnumber nodes they pile up, and each must be fainter.
  const usual = Math.min(0.65, Math.max(0.12, Math.sqrt((0.7 * xs.length) / lanes.length)));
  const ink = lerp(usual, 0.9, emphasis);
  const [left, top, right, bottom] = [clip.x - 40, clip.y - 40, clip.x + clip.width + 40, clip.y + clip.height + 40];
  for (let e = first; e < end; e++) {
    const a = sources[e];
    const b = targets[e];
    const light = edgeOpacities[e];
    const isOut =
      (xs[a] < left && xs[b] < left) ||
      (xs[a] > right && xs[b] > right) ||
      (ys[a] < top && ys[b] < top) ||
      (ys[a] > bottom && ys[b] > bottom);
    if (!light || (isOut && !bends)) continue;
    const pen = strokes[e];
    const opacity = light * (usual + light * (ink - usual));
    const width = thickness * Math.max(widths[e], 0.4);
    if (arrows || bends || lanes[e] || a === b) {
      const path = pathOf(frame, picture, e);
      const room = a === b ? 14 : Math.hypot(xs[b] - xs[a], ys[b] - ys[a]) - radii[a] - radii[b];
      const head = arrows * Math.min(2 + 0.6 * unit + 2 * width, 0.45 * room);
      if (head > 1.5) {
        add(arrowAt(path, radii[b] + 0.5, head));
        close(pen + palette.length, 0, Math.min(1.5 * opacity, light));
      }
      add(path);
    } else {
      points[length++] = xs[a];
      points[length++] = ys[a];
      points[length++] = xs[b];
      points[length++] = ys[b];
    }
    close(pen, width, opacity);
  }
  for (let i = 0; hasNodes && i < xs.length; i++) {
    if (!frame.opacities[i] || !isInSight(picture, i)) continue;
    points[length++] = xs[i];
    points[length++] = ys[i];
    close(fills[i], 2 * radii[i], frame.opacities[i]);
  }
  return {
    pens,
    points: points.subarray(0, length),
    starts: starts.subarray(0, count + 1),
    penOf: penOf.subarray(0, count),
    sizes,
    opacities,
  };
}
