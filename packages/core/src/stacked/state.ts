import { oneOf, refuse } from '../input/errors';
import { classColors } from '../paint/class-colors';
import type { Colors } from '../paint/colors';
import type { ColorScheme } from '../paint/scheme';

/** How the series share a category: piled up, side by side, or piled up as shares of their total. */
export type StackedLayout = 'stacked' | 'grouped' | 'percent';

/** Everything that decides a still picture of stacked bars. */
export interface StackedState {
  /** The bars' names, in order. */
  categories: readonly string[];
  /** The series' names, from the axis outwards. */
  series: readonly string[];
  /** `values[category][series]`, with `null` where there is none. */
  values: readonly (readonly (number | null)[])[];
  /** `'stacked'` by default. */
  layout?: StackedLayout;
  /** The series that comes first, and so stands on the axis. A name that is not among `series` has no effect. */
  baseline?: string | null;
  /** The way the bars grow. `'vertical'` by default. */
  orientation?: 'vertical' | 'horizontal';
  /** Any CSS colours: a list, used in turn, or one for each series' name. Or a scheme such as `assignedScheme()`. */
  colors?: Colors | ColorScheme;
  /** The ends of the value axis, as shares in the `'percent'` layout. An end that is `null` follows the data. */
  domain?: readonly [number | null, number | null];
  /** Says that the bars' names are dates in ISO 8601. */
  dates?: boolean;
}

/** A state that has been checked and has its defaults, with `colors` as one for each series. */
export interface FullState extends Required<StackedState> {
  colors: readonly string[];
}

/** The sum of the sizes of a bar's values, of which each is a share. */
export function massOf(values: readonly (number | null)[]): number {
  return values.reduce<number>((sum, value) => sum + Math.abs(value ?? 0), 0);
}

function checkNames(name: string, names: readonly string[]): void {
  const isSound = Array.isArray(names) && names.every((each) => typeof each === 'string');
  if (!isSound || new Set(names).size < names.length) refuse(name, 'a list of different names', names);
}

/** Grouping and rounding the axis multiply a bar's length, which must stay finite. */
const LONGEST_BAR = 1e300;

/** Throws for a state that cannot be drawn. The result shares no list with `state`. */
export function fullState(state: StackedState): FullState {
  const { categories, series, values, layout = 'stacked', baseline = null, orientation = 'vertical' } = state;
  const { domain = [null, null], dates = false } = state;
  if (!(
    (domain?.[0] ?? -LONGEST_BAR) < (domain?.[1] ?? LONGEST_BAR) &&
    domain?.every?.((end) => end === null || Number.isFinite(end))
  ))
    refuse('domain', '[low, high]', domain);
  checkNames('categories', categories);
  checkNames('series', series);
  if (values?.length !== categories.length) refuse('values', `${categories.length} rows, one a category`, values);
  values.forEach((row, i) => {
    if (row?.length !== series.length || !row.every((value) => value === null || Number.isFinite(value))) {
      refuse(`values[${i}]`, `${series.length} finite numbers or nulls, one a series`, row);
    }
    if (massOf(row) > LONGEST_BAR) refuse(`The total of "${categories[i]}"`, `at most ${LONGEST_BAR}`, massOf(row));
  });
  const shown = categories.length > 0 ? [...series] : [];
  return {
    categories: [...categories],
    series: shown,
    values: values.map((row) => [...row]),
    layout: oneOf('layout', layout, ['stacked', 'grouped', 'percent']),
    baseline: baseline !== null && shown.includes(baseline) ? baseline : null,
    orientation: oneOf('orientation', orientation, ['vertical', 'horizontal']),
    domain: [domain[0], domain[1]],
    dates,
    colors: seriesColors({ ...state, series: shown }),
  };
}

/**
 * A colour for each of `names`, which hold the series. A scheme sees the series in their own order, so that a new baseline, order or layout deals
 * no new colours. If it has faint ones, the baseline is the selection.
 */
export function seriesColors(
  state: StackedState,
  resolve?: (color: string) => string,
  names = state.series,
): readonly string[] {
  const { series, values, baseline } = state;
  const places = new Map(names.map((name, i) => [name, i]));
  const stackOf = (row: readonly (number | null)[]): number[] => {
    const side = (sign: number): number[] => [...row.keys()].filter((i) => sign * (row[i] ?? 0) > 0);
    return [...side(-1).reverse(), ...side(1)].map((i) => places.get(series[i])!);
  };
  const { colors, faint } = classColors(state.colors, state, names, () => ({ stacks: values.map(stackOf) }), resolve);
  return faint && names.includes(baseline!) ? names.map((name, i) => (name === baseline ? colors : faint)[i]) : colors;
}
