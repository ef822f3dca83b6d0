import { oneOf, refuse } from '../input/errors';
import type { Frame, Guide } from '../liquid/frame';
import type { Rect } from '../liquid/rect';
import { lerp, stage, still, type Transition } from '../transition/transition';
import { align } from './align';
import { checkedRect, durationOf, framer, near, outline, type BlockOptions } from './block';

/** A stretch of one liquid in a container. */
export interface Segment {
  /** Names the liquid. Several segments may hold the same one. */
  key: string;
  /** Its length along the container, in data units. */
  size: number;
  /** Any CSS colour, for the whole liquid. */
  fill?: string;
}

/** The options of `shiftSegments`. */
export interface ShiftSegmentsOptions extends BlockOptions {
  /** `'vertical'`, the default, stacks from the container's bottom, and `'horizontal'` from its left. */
  orientation?: 'vertical' | 'horizontal';
}

function totalsOf(name: string, segments: readonly Segment[]): Map<string, number> {
  if (!Array.isArray(segments)) refuse(name, 'a list of { key, size }', segments);
  const totals = new Map<string, number>();
  segments.forEach((segment, i) => {
    const { key, size } = segment ?? {};
    if (typeof key !== 'string') refuse(`${name}[${i}].key`, 'a string', key);
    if (!(Number.isFinite(size) && size >= 0)) refuse(`${name}[${i}].size`, 'a number, 0 or more', size);
    totals.set(key, (totals.get(key) ?? 0) + size);
  });
  return totals;
}

/**
 * Rearranges the segments in one container with no overlap: a liquid drains from one segment and fills another
 * through a hidden pipe, and those between shift along. Each key has the same total size in `from` and in `to`.
 * "Aquanims", section 4.5.
 */
export function shiftSegments(
  container: Rect,
  from: readonly Segment[],
  to: readonly Segment[],
  options: ShiftSegmentsOptions = {},
): Transition<Frame> {
  const box = checkedRect('container', container);
  const isUpright = oneOf('orientation', options.orientation ?? 'vertical', ['vertical', 'horizontal']) === 'vertical';
  const [axis, extent] = isUpright ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const [before, after] = [totalsOf('from', from), totalsOf('to', to)];
  const keys = [...new Set([...before.keys(), ...after.keys()])];
  let total = 0;
  for (const key of keys) {
    const [was, is] = [before.get(key) ?? 0, after.get(key) ?? 0];
    if (!near(was, is)) refuse(`The size of "${key}" in to`, `${was}, as in from`, is);
    total += was;
  }
  if (total > box[extent] && !near(total, box[extent])) refuse(`container.${extent}`, `at least ${total}`, box[extent]);

  const [starts, ends] = [from, to].map((segments) => segments.filter(({ size }) => size > 0));
  const slots = align(
    starts.map(({ key }) => key),
    ends.map(({ key }) => key),
  ).map((place) => ({ key: place.name, from: starts[place.from]?.size ?? 0, to: ends[place.to]?.size ?? 0 }));
  const fills = new Map([...from, ...to].flatMap(({ key, fill }) => (fill ? [[key, { fill }] as const] : [])));
  const frameOf = framer([box], options);
  const guides: Guide[] = [{ key: 'container', paths: [outline(box)], strokeWidth: 1.5 }];
  const frameAt = (t: number): Frame => {
    const rects = new Map(keys.map((key): [string, Rect[]] => [key, []]));
    let level = box[axis];
    for (const slot of slots) {
      const size = lerp(slot.from, slot.to, t);
      if (size > 0) rects.get(slot.key)?.push({ ...box, [axis]: level, [extent]: size });
      level += size;
    }
    return frameOf(
      [...rects].map(([key, own]) => ({ key, rects: own, ...fills.get(key) })),
      guides,
    );
  };
  const duration = durationOf(options, 900);
  return slots.every((slot) => near(slot.from, slot.to))
    ? still(frameAt(1))
    : stage('pipe', 'shape', duration, frameAt);
}
