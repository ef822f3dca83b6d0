import { axisOf, type AxisProps } from '@aquanim/core/axis';
import {
  checkedFlow,
  histogramOf,
  planHistogram,
  resumeHistogram,
  sources,
  tally,
  type BinScale,
  type Histogram,
  type HistogramAxis,
  type HistogramData,
  type HistogramFlow,
  type HistogramFrame,
  type HistogramState,
  type Recount,
  type Tally,
} from '@aquanim/core/histogram';
import { oneOf, refuse } from '@aquanim/core/input';
import { still } from '@aquanim/core/transition';
import type { Model } from '../clock/use-retarget';
import { hiddenSet, type HiddenGroupsProps } from '../react/use-hidden-groups';

/** The props that decide what a histogram shows. */
export interface HistogramDataProps<Row>
  extends
    HistogramData<Row>,
    AxisProps,
    Pick<HiddenGroupsProps, 'hiddenGroups'>,
    Pick<HistogramState, 'selection' | 'selections' | 'showShare'> {
  /** How liquid gets to new bins. `'direct'` by default; with `'vessels'` neighbouring bins level out. */
  flow?: HistogramFlow;
  /** What the y axis reads as. `'count'` by default; uneven bins read as density. */
  axis?: HistogramAxis;
}

export interface Props extends HistogramDataProps<unknown> {
  xLabel?: string;
  isDragging?: boolean;
}

interface State extends Pick<Tally, 'skipped' | 'outside'> {
  histogram: Histogram;
  flow?: HistogramFlow;
  isDragging?: boolean;
  recount?: Recount;
}

type Input = HistogramData<unknown> & BinScale & Pick<Props, 'hiddenGroups'>;

/** The props on which the counts depend. */
export function inputOf(props: Props): Input {
  const { data, value, weights, color, bins, binWidth, domain, edges, counts, groups, hiddenGroups, timeZone } = props;
  const scale = (props.xAxis || undefined)?.scale === 'log' ? 'log' : undefined;
  return { data, value, weights, color, bins, binWidth, domain, edges, counts, groups, hiddenGroups, timeZone, scale };
}

export const countOf = (input: Input): Tally => tally(input, hiddenSet(input.hiddenGroups));

/** `count` remembers its results, so that a change of selection reads no rows. */
export function modelOf(count: typeof countOf): Model<Props, State, HistogramFrame> {
  return {
    empty: { histogram: histogramOf({ edges: [0, 1], counts: [0] }), skipped: 0, outside: 0 },
    stateOf(props) {
      const { selection, selections, showShare, flow, isDragging, value, xLabel, axis = 'count' } = props;
      oneOf('axis', axis, ['count', 'density', 'percent']);
      const [across, up] = [axisOf(props, 'xAxis'), axisOf(props, 'yAxis')];
      if (up.isLog) refuse('yAxis.scale', '"linear", since the area of a bar is its share of the data', 'log');
      const [x, y] = [across, up].map(({ low, high }) => ({ low, high }));
      const input = inputOf(props);
      const counted = count(input);
      const { skipped, outside, recount, hidden, source } = counted;
      const histogram = histogramOf(
        { ...counted, scale: input.scale, selection, selections, showShare: showShare && !isDragging },
        (x.low ?? x.high ?? y.low ?? y.high) === undefined ? undefined : { x, y, axis },
      );
      // The title belongs to the state, so that bars on their way out keep their own.
      histogram.label = across.label || (xLabel ?? (typeof value === 'string' ? value : undefined));
      histogram.hidden = hidden;
      sources.set(histogram, source);
      const state = { histogram, skipped, outside, isDragging, flow: checkedFlow(flow) };
      // States are compared by their enumerable properties, and equal counts are the same state whatever made them.
      return Object.defineProperty(state, 'recount', { value: recount });
    },
    plan(from, { histogram, flow, isDragging }) {
      const transition = planHistogram(from.histogram, histogram, { flow, recount: from.recount });
      const isAtOnce = (isDragging || from.isDragging) && transition.stages.every(({ name }) => name === 'select');
      return isAtOnce ? still(transition.at(1)) : transition;
    },
    replan: (frame, { histogram, flow }) => resumeHistogram(frame, histogram, flow),
  };
}
