import { rangeOf, type AxisProps } from '@aquanim/core/axis';
import { refuse, toName } from '@aquanim/core/input';
import {
  fullState,
  ordered,
  resumeStacked,
  seriesColors,
  stackedTransition,
  type FullState,
  type StackedFields,
  type StackedFrame,
  type StackedOrder,
  type StackedState,
  type Table,
} from '@aquanim/core/stacked';
import type { Model } from '../clock/use-retarget';
import { hiddenSet, type HiddenGroupsProps } from '../react/use-hidden-groups';

/** The props that decide what stacked bars show. */
export interface StackedBarsDataProps<Row>
  extends
    StackedFields<Row>,
    AxisProps,
    Pick<HiddenGroupsProps, 'hiddenGroups'>,
    Pick<StackedState, 'layout' | 'baseline' | 'orientation' | 'colors'> {
  /** The order of the bars. `'data'`, the default, is that of first appearance. */
  order?: StackedOrder;
}

/** Every series that a chart has seen, in the palette's order, and the table in which the last of them came. */
export interface Dealt {
  names: readonly string[];
  table: Table;
}

type Props<Row> = StackedBarsDataProps<Row> & { dealt?: Dealt };

interface State extends FullState {
  skipped: number;
  legend: { name: string; color: string }[];
}

/** The value axis's domain. The other axis is one of names, and takes none. */
function domainOf(props: Props<never>): FullState['domain'] {
  const [names, values] =
    props.orientation === 'horizontal' ? (['yAxis', 'xAxis'] as const) : (['xAxis', 'yAxis'] as const);
  const { low = null, high = null, isLog } = rangeOf(props, values);
  if (isLog)
    refuse(
      `${values}.scale`,
      '"linear", since lengths on a logarithmic axis do not add up, and so cannot be stacked',
      'log',
    );
  if (Object.values(rangeOf(props, names)).some((value) => value !== undefined))
    refuse(names, `without a domain or a scale, since it names the bars (the values are on ${values})`, props[names]);
  return [low, high];
}

export function modelOf<Row>(tableOf: (fields: StackedFields<Row>) => Table): Model<Props<Row>, State, StackedFrame> {
  return {
    empty: { ...fullState({ categories: [], series: [], values: [] }), skipped: 0, legend: [] },
    stateOf(props) {
      const { layout, orientation, colors, dealt } = props;
      const table = tableOf(props);
      const baseline = toName(props.baseline);
      const seen = new Set(dealt?.names);
      const { names, table: first } =
        dealt && table.series.every((name) => seen.has(name)) ? dealt : { names: table.series, table };
      const hidden = hiddenSet(props.hiddenGroups);
      const isChosen = table.series.includes(baseline!) && !hidden.has(baseline!);
      const fills = seriesColors({ ...first, colors, baseline: isChosen ? baseline : null }, undefined, names);
      const byName = Object.fromEntries(names.map((name, i) => [name, fills[i]]));
      const shown = <T>(list: readonly T[]): T[] => list.filter((_, i) => !hidden.has(table.series[i]));
      const state = fullState({
        ...table,
        ...(hidden.size > 0 && { series: shown(table.series), values: table.values.map(shown) }),
        ...{ layout, orientation, baseline, colors: byName, domain: domainOf(props as Props<never>) },
      });
      const legend = table.series.map((name) => ({ name, color: byName[name] }));
      return { ...ordered(state, props.order), skipped: table.skipped, legend };
    },
    plan: stackedTransition,
    replan: resumeStacked,
  };
}
