import { equal } from '../input/equal';
import { chain } from '../transition/chain';
import { clamp01, stage, still, type Transition } from '../transition/transition';
import { outlines } from './outlines';
import { align, areaIn, between, mapDepths, sameLiquid, type Tank } from './tank';
import { levelOut } from './vessels';

/** How liquid gets to new bins: each level moves straight there, or neighbours level out on the way. */
export type HistogramFlow = 'direct' | 'vessels';

const POUR_MS = 600;
const SELECT_MS = 140;

/** Liquid joins or leaves the selections, where it stands. */
export function select(from: Tank, to: Tank): Transition<Tank> {
  if (from.faded === to.faded && sameLiquid(from, to)) return still({ ...to, view: from.view });
  return stage('select', 'amount', SELECT_MS, between(from, to));
}

/** `tank` with no more in each selection than the aligned `other` has. The excess goes back to its group. */
function trimSelections(tank: Tank, other: Tank): Tank {
  const released = new Map<string | undefined, number[]>();
  // Unselected layers come last, so each finds all that its group has released.
  return mapDepths(tank, (layer, index) => {
    const { part, depths } = layer;
    const excess = released.get(part.group);
    if (part.selection === undefined) return excess ? depths.map((depth, i) => depth + excess[i]) : depths;
    const others = other.layers[index].depths;
    let surplus = areaIn(tank, layer) - areaIn(other, other.layers[index]);
    let kept = depths;
    // Cells that are leaving the selection give first, so that its middle stays in one colour.
    for (const gives of [(i: number) => !others[i], () => true]) {
      const offered = kept.map((depth, i) => (gives(i) ? depth : 0));
      const area = areaIn(tank, { depths: offered });
      const taken = clamp01(surplus / area);
      surplus -= taken * area;
      kept = kept.map((depth, i) => depth - taken * offered[i]);
    }
    released.set(
      part.group,
      depths.map((depth, i) => depth - kept[i] + (excess?.[i] ?? 0)),
    );
    return kept;
  });
}

/**
 * Takes the same data to other bins or another selection, in the view of `from` (Aquanims, figure 5). New bins change
 * what a range selects, so a selection gives up its excess before the pour, or takes up its shortfall after it.
 */
export function rebin(from: Tank, to: Tank, flow: HistogramFlow): Transition<Tank> {
  if (from.blend.every(({ histogram }) => equal(histogram.cuts, to.cuts))) return select(from, to);
  const [a, b] = align(from, { ...to, view: from.view });
  const [start, end] = [trimSelections(a, b), trimSelections(b, a)];
  const [tankAt, guidesAt] = [between(start, end), outlines(from, to)];
  const widerBin = Math.max(...[from, to].map(({ cuts }) => (cuts[cuts.length - 1] - cuts[0]) / (cuts.length - 1)));
  const pour = stage('pour', 'shape', POUR_MS, (t) => {
    const tank = { ...tankAt(t), guides: guidesAt(t) };
    const reach = flow === 'vessels' ? 2.4 * t * (1 - t) * widerBin : 0;
    return reach ? mapDepths(tank, ({ depths }) => levelOut(tank.cuts, depths, reach)) : tank;
  });
  return chain([select(a, start), pour, select(end, b)]);
}
