'use client';

import { nearest, type HistogramFrame } from '@aquanim/core/histogram/frame';
import { oneOf } from '@aquanim/core/input/errors';
import {
  useHistogramFrames,
  type HistogramDataProps,
  type HistogramProps,
} from '@aquanim/hooks/histogram/use-histogram';
import { attempt } from '@aquanim/hooks/react/use-failure';
import { forwardRef, useMemo, type ReactElement, type Ref, type RefAttributes } from 'react';
import type { ChartProps } from '../chart/props';
import { useChart, useChartElement } from '../chart/use-chart';
import { colorOf, type Colors } from '@aquanim/core/paint/colors';
import { summaryOf, tableOf, type HistogramDatum } from './bins';
import { histogramDrawing } from './histogram-drawing';
import type { HistogramLayout } from './layout';
import type { HistogramAxis } from './reading';
import { selecting } from './selecting';
import { SELECTING_INSTRUCTIONS, STRINGS, type HistogramStrings } from './strings';
import { useGroupOrder } from './use-group-order';
import { wordingOf } from './wording';

/** The props of `AnimatedHistogram`. */
export interface AnimatedHistogramProps<Row>
  extends HistogramProps<Row>, ChartProps<HistogramFrame, HistogramDatum, HistogramStrings> {
  /** The props to start from, where they differ. */
  from?: HistogramDataProps<NoInfer<Row>> & { xLabel?: string };
  /** What the y axis reads as. `'count'` by default; uneven bins read as density. */
  axis?: HistogramAxis;
  /** The x axis's title. Left out, the name of the `value` column. */
  xLabel?: string;
  /** The y axis's title. Left out, what the axis reads as. */
  yLabel?: string;
  /** Writes a value on the x axis, in the tooltip and in the table. */
  formatValue?: (value: number) => string;
  /** A list of colours, or one for each group. With no groups, the first colours the bars. */
  colors?: Colors;
  /** Names the groups and the named selections. True by default. */
  legend?: boolean;
  /** Lets the reader select by pointer and keyboard. Left out, true if any prop of the selection is given. */
  selectable?: boolean;
}

function Chart<Row>(props: AnimatedHistogramProps<Row>, ref: Ref<HTMLDivElement>): ReactElement {
  const { weights, colors, yLabel, axis = 'count', legend = true } = props;
  const { selection, defaultSelection, onSelectionChange, showShare } = props;
  const { selectable = [selection, defaultSelection, onSelectionChange, showShare].some((x) => x !== undefined) } =
    props;
  const strings = {
    ...STRINGS,
    ...(typeof weights === 'string' && { count: weights }),
    ...(selectable && { instructions: SELECTING_INSTRUCTIONS }),
    ...props.strings,
  };
  const chart = useChart<HistogramFrame, HistogramLayout, HistogramDatum>({ ...props, strings }, ref);
  const animation = useHistogramFrames({ ...props, ...chart.options });
  const { histogram, skipped, outside, transition } = animation;
  const xLabel = histogram.label;
  const origin = useMemo(() => nearest(transition.at(0)), [transition]);
  const isRegrouped = props.from && 'color' in props.from;
  const order = useGroupOrder(props.color, [props.from && !isRegrouped ? origin : undefined, histogram]);
  const baseColor = (group = '') => {
    const index = order.get(group) ?? origin?.groups?.findIndex(({ name }) => name === group) ?? 0;
    return colorOf(colors, group, Math.max(index, 0));
  };
  const wording = wordingOf(strings, chart.formats, props.formatValue);
  const error = animation.error ?? attempt(() => oneOf('axis', axis, ['count', 'density', 'percent'])).error;
  return useChartElement(
    chart,
    { ...animation, error },
    {
      drawing: {
        ...histogramDrawing({ wording, axis, xLabel, yLabel, legend, baseColor }),
        ...(selectable && selecting(animation)),
      },
      name: xLabel ? strings.nameWithLabel(strings.name, xLabel) : strings.name,
      summary: () => summaryOf(histogram, wording),
      table: (limit) => tableOf(histogram, wording, limit),
      isEmpty: histogram.total === 0,
      skipped,
      note: outside ? strings.outside(outside, chart.formats.number(outside)) : undefined,
    },
  );
}

/** A histogram whose data is a liquid: new bins pour it, new data fills and drains it, and its area stays true. */
export const AnimatedHistogram = /* @__PURE__ */ forwardRef(Chart) as <Row>(
  props: AnimatedHistogramProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
