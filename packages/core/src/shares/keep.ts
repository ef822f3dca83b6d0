import type { SharesItem } from './state';
import { cutsOf, THIN, treeOf } from './tree';

/**
 * New items with the places of the old, for `sharesTransition`, so that tiles keep their neighbours. One that has left
 * stays with a value of 0. Where that would make the tiles of a treemap of this `aspect` thin, they get new places.
 */
export function keepPlaces<Item extends SharesItem>(old: readonly Item[], items: readonly Item[], aspect = 1): Item[] {
  const fresh = new Map(items.map((item) => [item.key, item]));
  const known = new Map(old.map((item) => [item.key, item]));
  const basisOf = (item?: Item): number => item?.basis ?? item?.value ?? 0;
  const kept = items.map((item) => ({ ...item, basis: basisOf(known.get(item.key)) }));
  // One that has left goes back in after the one that it followed, since ties and `order: 'data'` go by the list.
  const after = new Map<string | undefined, Item[]>();
  let run: Item[] = [];
  after.set(undefined, run);
  for (const item of old) {
    if (fresh.has(item.key)) after.set(item.key, (run = []));
    else if (basisOf(item)) run.push({ ...item, value: 0, basis: basisOf(item) });
  }
  const all = [...after.get(undefined)!, ...kept.flatMap((item) => [item, ...(after.get(item.key) ?? [])])];
  const ratioOf = (list: readonly Item[]): number => cutsOf(treeOf({ items: list, layout: 'treemap' }), aspect).ratio;
  if (2 * kept.filter(({ basis }) => basis).length <= items.length) return [...items];
  const ratio = ratioOf(all);
  return ratio <= THIN || ratio <= 1.05 * ratioOf(items) ? all : [...items];
}
