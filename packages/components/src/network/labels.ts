import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import type { Network } from '@aquanim/core/network';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { fitText, type Measure } from '@aquanim/engine/text';
import { boxAround, isInSight, type Pixels } from './pixels';

export interface Label {
  key: string;
  node: number;
  text: string;
  width: number;
  /** A place in `SIDES`. */
  side: number;
  opacity?: number;
}

const SIZE = 11;
const HEIGHT = 13;
/** Labels are placed at least this far apart, and in motion fade as they come nearer. */
const GAP = 2;
const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [1, 1], [-1, -1], [-1, 1]]; // prettier-ignore
/** The square pixels that each node needs before the picture stops being a texture, and its nodes are named. */
const ROOM = 900;
const MOST_NAMED = 400;

function boxOf({ xs, ys, radii }: Pixels, { node, width, side }: Label): Rect {
  const [across, down] = SIDES[side];
  const reach = (radii[node] + 2.5) * (across && down ? 0.72 : 1);
  const [x, y] = [xs[node] + across * (reach + width / 2), ys[node] + down * (reach + HEIGHT / 2)];
  return { x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT };
}

/** Negative where they overlap. */
const gapBetween = (a: Rect, b: Rect): number =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);

/** How far inside `clip` a box is. */
const depthIn = (clip: Rect, { x, y, width, height }: Rect): number =>
  Math.min(x - clip.x, y - clip.y, clip.x + clip.width - x - width, clip.y + clip.height - y - height);

export const isCrowd = (count: number, { width, height }: Rect): boolean =>
  count > Math.min((width * height) / ROOM + 60, MOST_NAMED);

/**
 * Names the nodes that are lit and in sight: those in `first`, and then the most important. A label covers no other
 * label, and no node unless its own is a landmark. `taken` is kept clear, and `usual` are the sides to try first.
 */
export function placeLabels(
  { order, labels, graph, hasLandmarks }: Network,
  pixels: Pixels,
  opacities: Float32Array,
  first: readonly number[],
  measure: Measure,
  taken: readonly Rect[],
  usual: readonly Label[] = [],
): Label[] {
  const { clip, xs, ys } = pixels;
  const area = clip.width * clip.height;
  const lit = order.filter((i) => opacities[i] === 1 && isInSight(pixels, i));
  const isCrowded = isCrowd(lit.length, clip);
  const nodes = [...new Set([...first.slice(0, 40), ...lit.subarray(0, isCrowded ? 8 * +hasLandmarks : undefined)])];
  const discs = nodes.map((i) => boxAround(pixels, i, -0.5));
  const landmarks = first.length + (isCrowded ? 8 : area / 40_000);
  const placed: Label[] = [];
  const boxes = [...taken];
  nodes.forEach((node, rank) => {
    if (placed.length > 12 + area / 11_000) return;
    const { offsets, neighbors } = graph;
    const others = neighbors.subarray(offsets[node], Math.min(offsets[node + 1], offsets[node] + 20));
    const text = fitText(labels[node], Math.min(clip.width / 2.5, 150), measure, SIZE);
    const label = { key: graph.keys[node], node, text, width: measure(text, SIZE), side: -1 };
    let least = rank < landmarks ? Infinity : 1;
    for (const side of [usual.find((each) => each.node === node)?.side ?? 0, ...SIDES.keys()]) {
      const box = boxOf(pixels, { ...label, side });
      if (!least || depthIn(clip, box) < GAP || boxes.some((other) => gapBetween(box, other) < GAP)) continue;
      let covered = discs.reduce((sum, disc) => sum + (gapBetween(box, disc) < 0 ? disc.width + 2 : 0), 0);
      // Of the free sides, the best has none of the node's own edges, and is not a corner.
      const [across, down] = SIDES[side];
      if (across && down) covered += 0.02;
      for (const other of others) {
        const [dx, dy] = [xs[other] - xs[node], ys[other] - ys[node]];
        if (dx * across + dy * down > 0.75 * Math.hypot(dx, dy) * Math.hypot(across, down)) covered += 0.04;
      }
      if (covered < least) [least, label.side] = [covered, side];
    }
    if (label.side < 0 || !text) return;
    placed.push(label);
    boxes.push(boxOf(pixels, label));
  });
  return placed;
}

/** The labels of a frame between two ends, the first already in the frame's indices. Those that differ fade. */
export function blendLabels(from: readonly Label[], to: readonly Label[], t: number): Label[] {
  const [near, far] = t < 0.5 ? [from, to] : [to, from];
  const others = new Map(far.map((label) => [label.node, label]));
  return near.map((label) => {
    const { side, text } = others.get(label.node) ?? {};
    return side === label.side && text === label.text
      ? label
      : { ...label, opacity: clamp01(5 * Math.abs(t - 0.5) - 1.5) };
  });
}

/** A label that meets an earlier one, or the picture's edge, has faded by the time that they touch. */
export function labelMarks(labels: readonly Label[], pixels: Pixels): Mark[] {
  const boxes: Rect[] = [];
  return labels.flatMap((label): Mark[] => {
    const { key, text, opacity = 1 } = label;
    if (!opacity) return [];
    const box = boxOf(pixels, label);
    const gap = boxes.reduce((least, other) => Math.min(least, gapBetween(box, other)), depthIn(pixels.clip, box));
    boxes.push(box);
    const place = { x: box.x + box.width / 2, y: box.y + HEIGHT / 2, opacity: opacity * clamp01(gap / GAP) };
    return [
      { type: 'text', role: 'label', key, text, ...place, size: SIZE, anchor: 'middle', fill: TEXT, halo: BACKGROUND },
    ];
  });
}
