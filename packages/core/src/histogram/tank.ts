import { equal } from '../input/equal';
import type { Guide } from '../liquid/frame';
import type { Rect } from '../liquid/rect';
import { lerp } from '../transition/transition';
import type { HistogramLook, HistogramPart } from './frame';
import { compareNames, greatest, groupsOf, selectionOf, sumEach, type Histogram } from './state';

/** One liquid: its depth in each cell of a tank. */
export interface Layer {
  key: string;
  part: HistogramPart;
  depths: readonly number[];
}

/**
 * Any picture of a histogram: cells side by side, with layers of liquid stacked in each. Layers cannot overlap, and
 * a linear blend of two tanks keeps the area of each layer that has the same area in both (Aquanims, section 4.4).
 */
export interface Tank extends HistogramLook {
  view: Rect;
  cuts: readonly number[];
  layers: readonly Layer[];
  guides?: readonly Guide[];
}

export function layerOf(part: HistogramPart, depths: readonly number[]): Layer {
  const { group, selection, change } = part;
  const words = [
    change,
    selection === undefined ? undefined : selection ? `selected-${selection}` : 'selected',
    // A group may be called anything, and must not take another liquid's key.
    group?.replace(/^(?=_|$|selected|added|removed|data$)/, '_'),
  ];
  return { key: words.filter(Boolean).join(':') || 'data', part, depths };
}

/** From the bottom up: selections first, then groups by name, each under what it gains or loses. */
function stackOrder({ part: a }: Layer, { part: b }: Layer): number {
  return (
    (a.selection ?? 1e9) - (b.selection ?? 1e9) ||
    compareNames(a.group ?? '', b.group ?? '') ||
    compareNames(a.change ?? '', b.change ?? '')
  );
}

/** A histogram at rest, with area 1. */
export function tankOf(histogram: Histogram): Tank {
  const { cuts, counts, total, view, selection, selections = [] } = histogram;
  const owners = counts.map((_, bin) => selectionOf(histogram, bin));
  const layers = [...new Set([...owners, undefined])].flatMap((owner) =>
    groupsOf(histogram).map((group) =>
      layerOf(
        { group: group.name, selection: owner, color: owner ? selections[owner - 1].color : undefined },
        group.counts.map((count, i) => (count && owners[i] === owner ? count / total / (cuts[i + 1] - cuts[i]) : 0)),
      ),
    ),
  );
  return {
    view,
    total,
    cuts,
    layers: layers.sort(stackOrder),
    blend: total ? [{ histogram, weight: 1 }] : [],
    faded: selection || selections.length ? 1 : 0,
    levelled: 0,
    marked: 0,
    pressure: 0,
  };
}

export function areaIn({ cuts }: Tank, { depths }: Pick<Layer, 'depths'>): number {
  return depths.reduce((area, depth, i) => area + depth * (cuts[i + 1] - cuts[i]), 0);
}

/** The level of the top of the liquid in each cell. */
export function surfaceOf({ cuts, layers }: Tank): number[] {
  const depths = layers.map((layer) => layer.depths);
  return sumEach(depths, cuts.length - 1);
}

export function mapDepths(tank: Tank, change: (layer: Layer, index: number) => readonly number[]): Tank {
  return { ...tank, layers: tank.layers.map((layer, i) => ({ ...layer, depths: change(layer, i) })) };
}

function mergeCuts(a: readonly number[], b: readonly number[]): number[] {
  const cuts: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const cut = Math.min(i < a.length ? a[i] : Infinity, j < b.length ? b[j] : Infinity);
    if (a[i] === cut) i++;
    if (b[j] === cut) j++;
    cuts.push(cut);
  }
  return cuts;
}

/** The same two pictures, with the same cells (their common partition) and the same layers. */
export function align(a: Tank, b: Tank): [Tank, Tank] {
  const cuts = a.cuts === b.cuts ? a.cuts : mergeCuts(a.cuts, b.cuts);
  const layers = [...new Map([...a.layers, ...b.layers].map((layer) => [layer.key, layer])).values()].sort(stackOrder);
  const recut = (tank: Tank): Tank => {
    const own = new Map(tank.layers.map(({ key, depths }) => [key, depths]));
    return mapDepths({ ...tank, cuts, layers }, ({ key }) => {
      const depths = own.get(key) ?? [];
      if (depths.length && tank.cuts === cuts) return depths;
      const shared = cuts.slice(1);
      for (let i = 0, cell = -1; i < shared.length; i++) {
        if (cuts[i] === tank.cuts[cell + 1]) cell++;
        shared[i] = cell >= 0 && cell < depths.length ? depths[cell] : 0;
      }
      return shared;
    });
  };
  return [recut(a), recut(b)];
}

export function sameLevels(a: readonly number[], b: readonly number[]): boolean {
  if (a === b) return true;
  const slack = 1e-11 * greatest(a);
  return a.every((level, i) => Math.abs(level - b[i]) <= slack);
}

/** Whether two tanks hold the same liquids in the same places. */
export function sameLiquid(from: Tank, to: Tank): boolean {
  const [a, b] = align(from, to);
  return a.layers.every(({ depths }, i) => sameLevels(depths, b.layers[i].depths));
}

/** Moves every level linearly, in the view of `from`. */
export function between(from: Tank, to: Tank): (t: number) => Tank {
  const [a, b] = align(from, to);
  const weightIn = ({ blend }: Tank, histogram: Histogram) =>
    blend.find((each) => equal(each.histogram, histogram))?.weight ?? 0;
  const states = [...a.blend, ...b.blend.filter(({ histogram }) => !weightIn(a, histogram))].map(({ histogram }) => ({
    histogram,
    start: weightIn(a, histogram),
    end: weightIn(b, histogram),
  }));
  return (t) => ({
    ...mapDepths(a, ({ depths }, layer) => {
      const ends = b.layers[layer].depths;
      // A copy holds plain doubles, where `map` would box each one.
      const now = depths.slice();
      for (let i = 0; i < now.length; i++) now[i] = lerp(now[i], ends[i], t);
      return now;
    }),
    blend: states
      .map(({ histogram, start, end }) => ({ histogram, weight: lerp(start, end, t) }))
      .filter(({ weight }) => weight > 0),
    total: a.total || b.total,
    levelled: lerp(a.levelled, b.levelled, t),
    faded: lerp(a.faded, b.faded, t),
    marked: lerp(a.marked, b.marked, t),
    pressure: lerp(a.pressure, b.pressure, t),
  });
}
