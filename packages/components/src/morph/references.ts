import { statisticOf, type Asked } from '@aquanim/core/axis';
import { refuse } from '@aquanim/core/input';
import { lerpRect, type Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { axesOf, blendPaths, placeOn, sideOf, squared, type MorphAxis, type MorphFrame } from '@aquanim/core/morph';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';
import { carried, readReference, type PlacedFrame, type Room } from '@aquanim/engine/drawing';
import { TICK_SIZE } from '@aquanim/engine/marks';
import { fitText } from '@aquanim/engine/text';
import { gapOf, inPixels, meet, type Label } from './axis-labels';
import type { MorphReference } from './props';
import { pathAcross } from './reference-paths';

/** One reference on one axis, in pixels. Those with the same key move into each other's places, as the axes do. */
export interface Guide {
  key: string;
  reference: MorphReference;
  /** One for a line, and two for a band. */
  edges: MorphAxis['path'][];
  value: number;
  opacity: number;
  /** A band's opacity. A narrow one, among lines, needs more. */
  ink: number;
  /** Where its label is, with the label's opacity. */
  label: Rect & { opacity: number };
}

const ROW = 14;
const WEIGHT = 500;

const sorted = /* @__PURE__ */ new WeakMap<Float64Array, Float64Array>();
/** What a frame in mid-flight showed, so that a change of course carries on from it. */
const drawn = /* @__PURE__ */ new WeakMap<MorphFrame, Guide[]>();

function statisticIn(values: Float64Array | undefined, asked: Asked): number {
  if (!values) return NaN;
  if (asked !== 'mean' && !sorted.has(values)) sorted.set(values, values.slice().sort());
  return statisticOf(sorted.get(values) ?? values, asked);
}

function textOf({ label }: MorphReference, value: number, { bounds, measure, isSparkline }: Room): string {
  const text = typeof label === 'function' ? label(value) : label;
  return text && !isSparkline ? fitText(String(text), bounds.width / 2, measure, TICK_SIZE, WEIGHT) : '';
}

export function layoutReferences(
  references: readonly MorphReference[],
  frame: MorphFrame,
  { plot, labels }: { plot: Rect; labels: Label[] },
  room: Room,
): Guide[] {
  if (!Array.isArray(references)) refuse('references', 'a list', references);
  const { fields, columns, unsampled = columns } = frame.table;
  const axes = axesOf(frame);
  const area = squared(plot, frame.square);
  const taken = labels.map(({ box }) => box);
  const guides: Guide[] = [];
  references.forEach((reference: MorphReference, i) =>
    axes.forEach((axis, a) => {
      const field = axis.field ?? axis.label;
      const column = axis.values ?? unsampled[fields.findIndex(({ label }) => label === field)];
      const [side, values] = readReference(reference, i, room.timeZone, (_, asked) => statisticIn(column, asked));
      if (reference.field === undefined ? side !== sideOf(axis) : reference.field !== field) return;
      // Zero lies off the low end of a logarithmic axis.
      const places = values.map((value) => placeOn(axis, axis.isLog ? Math.max(value, 0) : value));
      if (!(Math.max(...places) > -1e-9 && Math.min(...places) < 1 + 1e-9)) return;
      const edges = places.map((place) => inPixels(pathAcross(axes, a, clamp01(place)), area));
      // The label lies at the line's far end, inside the plot, and steps down past those before it.
      const width = room.measure(textOf(reference, values[0], room), TICK_SIZE, WEIGHT);
      const [x, y] = edges[+(sideOf(axis) === 'y' && places[1] > places[0])].at(-1)!;
      const isLevel = y === edges[0][0][1] || y === edges[1]?.[0][1];
      const left = Math.max(
        Math.min(isLevel && axis.grid ? x - width - 4 : x + 4, plot.x + plot.width - width - 4),
        plot.x,
      );
      const top = Math.max(edges[1] ? y + 2 : y - ROW - 1, plot.y);
      const box = [0, 1, 2, -1]
        .map((step) => ({ x: left, y: top + step * (ROW + 2), width, height: ROW }))
        .find(
          (each) =>
            each.y >= plot.y && each.y + ROW <= plot.y + plot.height && !taken.some((other) => meet(other, each, 0)),
        );
      if (box && width) taken.push(box);
      let key = `${i} ${edges.length} ${field}`;
      while (guides.some((guide) => guide.key === key)) key += "'";
      const label = { x: left, y: box?.y ?? top, width, height: ROW, opacity: +!!box };
      const ink = axis.grid || frame.square ? 0.12 : 0.3;
      guides.push({ key, reference, edges, value: values[0], opacity: axis.opacity, ink, label });
    }),
  );
  return drawn.get(frame) ?? guides;
}

const blend = (a: Guide, b: Guide, t: number): Guide => ({
  ...b,
  edges: b.edges.map((edge, i) => blendPaths(a.edges[i], edge, t)),
  value: lerp(a.value, b.value, t),
  ink: lerp(a.ink, b.ink, t),
  label: { ...lerpRect(a.label, b.label, t), opacity: lerp(a.label.opacity, b.label.opacity, t) },
});

/** All go over the rows, as a crowd would hide a band. */
export function referenceMarks(placed: PlacedFrame<MorphFrame, { references: Guide[] }>): Mark[] {
  const { frame, from, to, t } = placed;
  const pairs = new Map<string, Guide[]>();
  for (const guide of from.references) pairs.set(guide.key, [guide, { ...guide, opacity: 0 }]);
  for (const guide of to.references)
    pairs.set(guide.key, [pairs.get(guide.key)?.[0] ?? { ...guide, opacity: 0 }, guide]);
  const guides = [...pairs.values()]
    .map(([a, b]): Guide => {
      // One that only an end has shows only while that end's axes do.
      const share = a.opacity && b.opacity ? t : clamp01(b.opacity ? 3 * t - 2 : 3 * t);
      const guide = carried(placed, b.key, [b.reference.x, b.reference.y], blend(a, b, t), blend);
      return { ...guide, opacity: lerp(a.opacity, b.opacity, share) };
    })
    .filter(({ opacity }) => opacity > 0);
  if (frame.axes) drawn.set(frame, guides);
  const [marks, texts]: Mark[][] = [[], []];
  guides.forEach(({ key, reference, edges, value, opacity, ink, label }, i) => {
    const { color = TEXT } = reference;
    const mark = { key: `reference ${key}`, role: 'guide' };
    const paths = [[...edges[0], ...[...(edges[1] ?? [])].reverse()].flat()];
    if (edges[1]) marks.push({ ...mark, type: 'shape', paths, fill: color, opacity: ink * opacity });
    else marks.push({ ...mark, type: 'line', paths, stroke: color, strokeWidth: 1.5, dashed: true, opacity });
    const text = textOf(reference, value, placed);
    // On its way a label gives way to those before it.
    const shown = guides
      .slice(0, i)
      .reduce(
        (least, other) =>
          Math.min(
            least,
            other.label.width
              ? 1 - other.opacity * other.label.opacity * clamp01(1 - gapOf(label, other.label) / 4)
              : 1,
          ),
        opacity * label.opacity,
      );
    const style = { size: TICK_SIZE, weight: WEIGHT, fill: color, halo: BACKGROUND, opacity: shown };
    if (text) texts.push({ ...mark, ...style, type: 'text', text, x: label.x, y: label.y + ROW / 2 });
  });
  return [...marks, ...texts];
}
