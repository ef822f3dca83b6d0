'use client';

import { sameColors } from '@aquanim/core/paint/class-colors';
import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked/frame';
import { useStable } from '@aquanim/hooks/react/use-stable';
import { useStackedFrames, type StackedBarsProps } from '@aquanim/hooks/stacked/use-stacked-bars';
import { forwardRef, useState, type ReactElement, type Ref, type RefAttributes } from 'react';
import type { ChartProps } from '../chart/props';
import { useChart, useChartElement } from '../chart/use-chart';
import { stackedDrawing } from './drawing';
import type { StackedChartLayout } from './layout';
import { onPage } from './page-colors';
import { STRINGS, wordsOf, type StackedBarsStrings } from './words';

/** The props of `AnimatedStackedBars`. */
export interface AnimatedStackedBarsProps<Row>
  extends StackedBarsProps<Row>, ChartProps<StackedFrame, StackedDatum, StackedBarsStrings> {
  /** Shows the legend, whose entries choose the baseline. By default it shows for two series or more. */
  legend?: boolean;
  /** Writes a value, on the axis, in the tooltip and in the table. Shares are always written as percentages. */
  formatValue?: (value: number) => string;
  /** A title for the axis along the bottom. */
  xLabel?: string;
  /** A title for the axis up the side. */
  yLabel?: string;
}

function StackedBars<Row>(props: AnimatedStackedBarsProps<Row>, ref: Ref<HTMLDivElement>): ReactElement {
  const chart = useChart<StackedFrame, StackedChartLayout, StackedDatum>(props, ref);
  const colors = useStable(props.colors, sameColors);
  const [swaps] = useState(() => new Map<string, string>());
  const bars = useStackedFrames({ ...props, ...chart.options, colors });
  const { state, skipped, baseline, setBaseline } = bars;
  const strings = { ...STRINGS, ...props.strings };
  const { summary, table, describe } = wordsOf(
    state,
    strings,
    chart.formats,
    props.formatValue ?? chart.formats.number,
  );
  const drawing = { ...stackedDrawing({ ...props, baseline, setBaseline }, state.layout === 'grouped'), describe };
  return useChartElement(chart, bars, {
    drawing: typeof colors === 'function' ? onPage(drawing, colors, state, swaps) : drawing,
    name: strings.name,
    summary,
    table,
    skipped,
    isEmpty: state.values.every((row) => row.every((value) => value === null)),
  });
}

/**
 * Stacked, grouped or 100% bars from long or wide rows. Change a prop and the segments flow there, each keeping its
 * area and none passing over another. A click on the legend brings that series to the axis.
 */
export const AnimatedStackedBars = /* @__PURE__ */ forwardRef(StackedBars) as <Row>(
  props: AnimatedStackedBarsProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
