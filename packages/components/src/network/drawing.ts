import { lerpRect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { fitted, lightsOf, seenThrough, type Attention, type FullFrame } from '@aquanim/core/network';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { lerp } from '@aquanim/core/transition';
import { bulkMark } from '@aquanim/engine/bulk';
import type { Drawing } from '@aquanim/engine/drawing';
import { legendMarks } from '@aquanim/engine/marks';
import { batchOf, type Picture } from './batch';
import { pathOf } from './edges';
import { blendLabels, labelMarks, placeLabels } from './labels';
import { layoutNetwork, type LayoutOptions, type NetworkLayout } from './layout';
import { blendPaints } from './paints';
import { boxAround, isInSight } from './pixels';
import type { NetworkDatum } from './props';
import { datumAt, endsOf, indexIn, pixelsIn, type Placed } from './targets';

export interface DrawingOptions extends LayoutOptions {
  attention(): Attention;
}

/** With more nodes and edges than this, they are drawn from typed arrays, off the main thread. */
const MOST_PLAIN = 1200;

function nodeMarks(picture: Picture, { datumOf }: DrawingOptions): Mark[] {
  const { frame, radii, palette, fills } = picture;
  const nodes = [...frame.keys.keys()].filter((i) => frame.opacities[i] > 0 && isInSight(picture, i));
  // A small node is never lost under a large one.
  return nodes
    .sort((a, b) => radii[b] - radii[a] || a - b)
    .map((i) => ({
      type: 'rect',
      role: 'node',
      key: frame.keys[i],
      datum: datumAt(frame, i, datumOf),
      ...boxAround(picture, i),
      radius: radii[i],
      fill: palette[fills[i]],
      stroke: picture.unit > 2.5 ? BACKGROUND : undefined,
      opacity: frame.opacities[i],
    }));
}

/** With `isSeparate`, each edge is a mark of its own, keyed by its later node, so that it enters with that. */
function networkMarks(placed: Placed, options: DrawingOptions, isSeparate?: boolean): Mark[] {
  const [a, b] = endsOf(placed);
  const { t, from, to, origins, sources, targets, keys } = placed.frame;
  const attention = options.attention();
  const pixels = pixelsIn(placed);
  const active = indexIn(placed.frame, attention.held ?? placed.active);
  const lights = active >= 0 && lightsOf(placed.frame, placed.frame.opacities, [active]);
  const frame = { ...placed.frame, ...lights };
  const picture: Picture = {
    ...pixels,
    ...blendPaints(a.paints, b.paints, frame),
    frame,
    unit: lerp(a.unit, b.unit, t),
    emphasis: lights ? 1 : lerp(+!!from.selected.length, +!!to.selected.length, t),
  };

  const edges = (first?: number, end?: number) => bulkMark('edges', () => batchOf(picture, false, first, end));
  const plain = (): Mark[] => [
    ...(isSeparate
      ? Array.from(sources, (source, e): Mark => {
          const key = keys[Math.max(source, targets[e])];
          const marks = edges(e, e + 1).marks.map((mark) => ({ ...mark, role: 'edge', key }));
          return {
            type: 'group',
            key: `${e}`,
            marks: marks.map((mark, i) => ({ type: 'group', key: `${i}`, marks: [mark] })),
          };
        })
      : edges().marks),
    { type: 'group', key: 'nodes', marks: nodeMarks(picture, options) },
  ];
  const body: Mark[] =
    isSeparate || keys.length + sources.length <= MOST_PLAIN
      ? plain()
      : a.isCrowded || b.isCrowded
        ? [
            Object.defineProperty(
              bulkMark('all', () => batchOf(picture, true)),
              'marks',
              { get: plain },
            ),
          ]
        : [edges(), { type: 'group', key: 'nodes', marks: nodeMarks(picture, options) }];

  const now = (node: number): number => (from.scene === to.scene ? node : origins.indexOf(node));
  const ring = (i: number, kind: string, opacity: number): Mark => ({
    type: 'rect',
    role: 'focus',
    key: `${kind} ${keys[i]}`,
    ...boxAround(pixels, i, 2.5),
    radius: 99,
    stroke: TEXT,
    strokeWidth: kind === 'selected' ? 1.5 : 1,
    dashed: kind === 'pinned',
    opacity: frame.opacities[i] && opacity,
  });
  const rings = (['selected', 'pinned'] as const).flatMap((kind) => {
    const [old, last] = [from[kind].slice(0, 500).map(now), to[kind].slice(0, 500)];
    return [...new Set([...old, ...last])].map((i) => ring(i, kind, lerp(+old.includes(i), +last.includes(i), t)));
  });
  if (lights) rings.push(ring(active, 'active', 0.7));

  const drawn = { ...options, ...placed, ...attention, pathOf: (e: number) => pathOf(frame, pixels, e) };
  const extras = [...new Set([...from.scene.tools, ...to.scene.tools])].map((tool) => tool.marks?.(drawn) ?? [[], []]);
  const named = extras.flatMap(([, , nodes = []]) => nodes);
  // Under the pointer or a lens, the labels are those of this very frame.
  const isLive = (lights || frame.warp || named.length > 0) && options.labels !== false && !placed.isSparkline;
  const first = lights && active < to.xs.length ? [active] : [...named, ...to.selected];
  const labels = isLive
    ? placeLabels(to.scene.network, pixels, frame.opacities, first, placed.measure, b.taken, b.labels)
    : blendLabels(
        a.labels.map((label) => ({ ...label, node: now(label.node) })),
        b.labels,
        t,
      );
  const marks = [
    ...extras.flatMap(([under]) => under),
    ...body,
    ...rings,
    ...extras.flatMap(([, over]) => over),
    { type: 'group' as const, key: 'labels', marks: labelMarks(labels, pixels) },
  ];
  return [{ type: 'group', key: 'network', clip: pixels.clip, marks }, ...legendMarks(a.legend, b.legend, t)];
}

export function networkDrawing(options: DrawingOptions): Drawing<FullFrame, NetworkLayout, NetworkDatum> {
  return {
    layout: (frame, room) => layoutNetwork(frame, room, options),
    fit(given, from, to) {
      const plot = lerpRect(from.plot, to.plot, from.state === given.from ? given.t : 1 - given.t);
      const frame = fitted(given, plot.width, plot.height);
      const { view } = frame;
      const { pointer, ...attention } = options.attention();
      const step = view.width / plot.width;
      return seenThrough(frame, {
        ...attention,
        pointer: pointer && {
          x: view.x + (pointer.x - plot.x) * step,
          y: view.y + (plot.y + plot.height - pointer.y) * step,
        },
      });
    },
    marks: (placed) => networkMarks(placed, options),
    separateMarks: (placed) => networkMarks(placed, options, true),
  };
}
