import { equal } from '../input/equal';
import { chain } from '../transition/chain';
import { lerp, stage, type Transition } from '../transition/transition';
import { outlines } from './outlines';
import { binAt } from './search';
import { sources } from './source';
import { groupsOf, isClose, measured, sum, sumEach, type Histogram, type Recount } from './state';
import { align, areaIn, between, layerOf, mapDepths, sameLevels, surfaceOf, type Tank } from './tank';

const FILL_MS = 560;
const NORMALISE_MS = 340;
const REGROUP_MS = 400;

/** Shares counts out among other bins as if the values were spread evenly within their own. */
function spread(edges: readonly number[], counts: readonly number[], others: readonly number[]): number[] {
  const shared = others.slice(1).fill(0);
  counts.forEach((count, i) => {
    const [low, high] = [edges[i], edges[i + 1]];
    for (let j = binAt(others, low); others[j] < high; j++) {
      shared[j] += (count * (Math.min(high, others[j + 1]) - Math.max(low, others[j]))) / (high - low);
    }
  });
  return shared;
}

const totalsOf = (histogram: Histogram): number[] => groupsOf(histogram).map(({ counts }) => sum(counts));
const allClose = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((x, i) => isClose(x, b[i]));

/**
 * The old data in the new bins and selection, from which it can fill and drain; or undefined if the data is the same.
 * Without `recount`, other edges with the same totals are taken to be the same data.
 */
export function oldDataInNewBins(from: Histogram, to: Histogram, recount?: Recount): Histogram | undefined {
  const isRebinned = !equal(from.edges, to.edges);
  const namesOf = (histogram: Histogram) => groupsOf(histogram).map(({ name }) => name);
  const mayBeSame = equal(namesOf(from), namesOf(to)) && allClose(totalsOf(from), totalsOf(to));
  if (mayBeSame && isRebinned && !recount) return undefined;
  // Old bins beyond the new ones stay until they have drained.
  const [first, last] = [to.edges[0], to.edges[to.edges.length - 1]];
  const edges = [...from.edges.filter((x) => x < first), ...to.edges, ...from.edges.filter((x) => x > last)];
  // The new last bin holds its right edge, though old bins may follow it.
  const closed = edges.map((x) => (x === last ? x + (Math.abs(x) * Number.EPSILON || Number.MIN_VALUE) : x));
  let lists = isRebinned ? recount?.(closed) : groupsOf(from).map(({ counts }) => [...counts]);
  // The values may have been changed in place since they were counted.
  if (!lists || !allClose(lists.map(sum), totalsOf(from))) {
    lists = groupsOf(from).map(({ counts }) => spread(from.edges, counts, edges));
  }
  const offset = edges.indexOf(first);
  const isSame = groupsOf(to).every(
    ({ counts }, group) => mayBeSame && counts.every((count, i) => isClose(count, lists[group][offset + i])),
  );
  if (isSame) return undefined;
  const groups = from.groups?.map(({ name }, i) => ({ name, counts: lists[i] }));
  const old = measured({ ...to, edges, counts: sumEach(lists, edges.length - 1), groups }, to.binWidth);
  sources.set(old, sources.get(from));
  return old;
}

/** Whether data can go on filling and draining from one state to the other, with no pour between. */
export function canTopUp(from: Histogram, to: Histogram): boolean {
  const shift = (to.cuts[0] - from.cuts[0]) / to.binWidth;
  const sharesGrid = isClose(from.binWidth, to.binWidth) && Math.abs(shift - Math.round(shift)) < 1e-9;
  const choicesOf = ({ selection, selections, showShare, scale }: Histogram) => [
    selection,
    selections,
    showShare,
    scale,
  ];
  const isNews = equal(from.edges, to.edges)
    ? !allClose(from.counts, to.counts)
    : sharesGrid && !isClose(from.total, to.total);
  return to.total > 0 && isNews && equal(choicesOf(from), choicesOf(to));
}

/**
 * New data (Aquanims, figure 4), in the view of `from`. At the old scale, what is added fills in and what is removed
 * drains, which leaves an area over or under 1. Then all is scaled back to 1, and the view's height follows it.
 * `from` may still hold liquid that is marked as added or removed.
 */
export function refill(from: Tank, to: Tank): Transition<Tank> {
  const growth = to.total / from.total;
  const filled = mapDepths(to, ({ depths }) => depths.map((depth) => depth * growth));
  const { layers } = align(from, filled)[0];
  const added = layers.filter(({ part }) => part.change === 'added');
  const [a, b] = align({ ...from, layers: from.layers.filter(({ part }) => !part.change) }, filled);
  const hasGroup = new Set(from.layers.map(({ part }) => part.group));
  if (
    !from.marked &&
    !to.layers.some(({ part }) => hasGroup.has(part.group)) &&
    sameLevels(surfaceOf(a), surfaceOf(b))
  ) {
    return stage('regroup', 'amount', REGROUP_MS, between(from, to));
  }
  // What has yet to drain is kept after all, if the new data needs it.
  const byKey = new Map(layers.map(({ key, depths }) => [key, depths]));
  const standing = mapDepths(a, ({ part, depths }) =>
    sumEach([depths, byKey.get(layerOf({ ...part, change: 'removed' }, []).key) ?? depths.map(() => 0)], depths.length),
  );
  const split = (tank: Tank, other: Tank, change: 'added' | 'removed', whole = tank): Tank => ({
    ...tank,
    layers: tank.layers.flatMap(({ part, depths }, layer) => {
      const others = other.layers[layer].depths;
      const kept = depths.map((depth, i) => (isClose(depth, others[i]) ? depth : Math.min(depth, others[i])));
      const moving = whole.layers[layer].depths.map((depth, i) => depth - kept[i]);
      return [layerOf(part, kept), layerOf({ ...part, change }, moving)];
    }),
  });
  const doublings = isClose(growth, 1) ? 0 : Math.log2(growth);
  const pressure = Math.sign(doublings) * Math.min(0.5 + Math.abs(doublings), 1);
  const [before, after] = [split(a, b, 'removed', standing), split(b, standing, 'added')];
  before.layers = [...before.layers, ...added];
  const changes = (['added', 'removed'] as const).filter(
    (change, i) =>
      from.changes?.includes(change) ||
      [after, before][i].layers.some((layer) => layer.part.change === change && areaIn(a, layer) > 0),
  );
  const full = { ...after, pressure, changes };
  const tankAt = between({ ...before, changes }, full);
  // Under a dragged filter, outlines for each step would only flicker.
  const guidesAt = from.marked ? undefined : outlines(from, filled);
  return chain([
    stage('fill', 'amount', FILL_MS, (t) => ({
      ...tankAt(t),
      marked: Math.min(from.marked + 10 * t, 1),
      guides: guidesAt?.(t),
    })),
    stage('normalise', 'amount', NORMALISE_MS, (t) => {
      // Scale and view change by equal factors in equal times, so that the bars move evenly however large the growth.
      const scale = growth ** -t;
      const height = from.view.height * scale * lerp(1, (to.view.height * growth) / from.view.height, t);
      return {
        ...mapDepths(full, ({ depths }) => depths.map((depth) => depth * scale)),
        view: { ...from.view, y: scale * lerp(from.view.y, to.view.y * growth, t), height },
        total: from.total / scale,
        marked: 1 - t,
        pressure: pressure * (1 - t),
      };
    }),
  ]);
}
