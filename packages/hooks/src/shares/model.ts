import {
  BACKGROUND,
  classColors,
  mix,
  splitColors,
  swatchOf,
  type ColorFunction,
  type Colors,
  type ColorScheme,
} from '@aquanim/core/paint';
import {
  checkedItems,
  groupBy,
  planShares,
  selectShares,
  sumOf,
  tallyShares,
  type SharesDatum,
  type SharesFields,
  type SharesFrame,
  type SharesLayout,
  type SharesState,
  type Tallied,
} from '@aquanim/core/shares';
import type { Model } from '../clock/use-retarget';
import { hiddenSet, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { sameProps } from '../react/use-stable';

/** The props that decide what a chart of shares shows. */
export interface SharesDataProps<Row>
  extends SharesFields<Row>, Pick<SharesState, 'order'>, Pick<HiddenGroupsProps, 'hiddenGroups'> {
  /** The picture. `'treemap'` by default. */
  layout?: SharesLayout;
  /** Shows this many items, the largest, and folds the rest of each group into "Other". */
  top?: number;
  /** The group that is open, outermost first. `[]` shows all. */
  path?: readonly string[];
  /** Colours for the outermost groups, or for the names where there are none: a list, a record, a scheme or a function of the datum. */
  colors?: Colors | ColorFunction<SharesDatum<Row>>;
}

export type Tally = ReturnType<typeof tallyShares>;

interface ModelProps extends SharesDataProps<unknown> {
  aspect: number;
  other: string;
  write(value: number): string;
  /** The newest rows, already added up and given their places, and the names that have had a colour, in turn. */
  known: { fields: SharesFields<unknown>; tally?: Tally };
  places: ReadonlyMap<string, number>;
}

export type FullShares = SharesState & Required<Pick<SharesState, 'path' | 'legend'>> & { skipped: number };

const GREY = '#8b929c';

export function fieldsOf<Row>({ data, name, value, group, arrangeBy }: SharesFields<Row>): SharesFields<Row> {
  return { data, name, value, group, arrangeBy };
}

/** What the colours stand for, largest first, so that neighbours take different ones. */
export function colorNames(items: readonly Tallied[]): string[] {
  return [...groupBy(items, ({ path, name }) => path[0] ?? name)]
    .map(([name, members]) => [name, sumOf(members, ({ value }) => value)] as const)
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name);
}

/** Each name's colour. A scheme's choice is remembered for as long as `source` lives. */
export function fillsOf(
  colors: Colors | ColorScheme | undefined,
  source: object,
  names: string[],
  resolve?: (color: string) => string,
): Map<string, string> {
  const chosen = classColors(colors, source, names, () => ({ stacks: [names.map((_, i) => i)] }), resolve).colors;
  return new Map(names.map((name, i) => [name, chosen[i]]));
}

function stateOf(props: ModelProps): FullShares {
  const { layout = 'treemap', order, aspect, known, path: asked = [], colors } = props;
  const tally = (sameProps(known.fields, fieldsOf(props)) && known.tally) || tallyShares(props);
  const hidden = hiddenSet(props.hiddenGroups);
  const { items, path } = selectShares(tally.items, { ...props, path: asked, hidden, isRanked: layout === 'bars' });
  const [byName, byDatum] = splitColors(colors);
  const names = colorNames(tally.items);
  const fills = fillsOf(byName, tally, [...new Set([...props.places.keys(), ...names])]);
  const shown = new Map<string, string[]>();
  for (const item of items) {
    const { datum } = item;
    if (!datum) continue;
    const own = fills.get(datum.group)!;
    const given = byDatum?.(datum);
    item.fill = given ?? (datum.count < 2 ? own : datum.path[0] ? mix(own, BACKGROUND, 0.35) : GREY);
    if (datum.path[0] || datum.count < 2)
      (shown.get(datum.group) ?? shown.set(datum.group, []).get(datum.group)!).push(given ?? own);
  }
  const legend = names
    .filter((name) => path[0] || shown.has(name) || hidden.has(name))
    .map((name) => ({ name, fill: swatchOf(fills.get(name)!, shown.get(name) ?? []) }));
  const state = { items, layout, order, aspect, path, legend, skipped: tally.skipped };
  checkedItems(state);
  return state;
}

/** `willFit` is for a chart, which learns its shape only as it paints, and fits each frame to it. */
export const modelOf = (willFit: boolean): Model<ModelProps, FullShares, SharesFrame> => ({
  empty: { items: [], layout: 'treemap', aspect: 1.6, path: [], legend: [], skipped: 0 },
  stateOf,
  plan: (from, to) => planShares(from, to, willFit),
});
