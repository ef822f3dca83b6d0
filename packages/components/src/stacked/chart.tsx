'use client';

// `useStackedBars` drives this chart, as `useStackedFrames`: the same hook without its @visx/scale scales.
import { sameColors } from '@aquanim/core/paint';
import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { useStable } from '@aquanim/hooks/react';
import { useStackedFrames } from '@aquanim/hooks/stacked';
import { useState, type ReactElement, type RefAttributes } from 'react';
import { onPage } from './colors';
import { wordsOf } from './describe';
import { stackedDrawing } from './drawing';
import type { StackedChartLayout } from './layout';
import type { AnimatedStackedBarsProps } from './props';
import { STRINGS } from './strings';

function useStackedChart<Row>(
  props: AnimatedStackedBarsProps<Row>,
  chart: ChartContext<StackedFrame, StackedChartLayout, StackedDatum>,
): ChartSpec<StackedFrame, StackedChartLayout, StackedDatum> {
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
  return {
    animation: bars,
    drawing: typeof colors === 'function' ? onPage(drawing, colors, state, swaps) : drawing,
    strings,
    summary,
    table,
    skipped,
    isEmpty: state.values.every((row) => row.every((value) => value === null)),
  };
}

/**
 * Stacked, grouped or 100% bars from long or wide rows. Change a prop and the segments flow there, each keeping its
 * area and none passing over another. A click on the legend brings that series to the axis.
 */
export const AnimatedStackedBars = /* @__PURE__ */ createChart(useStackedChart<unknown>) as <Row>(
  props: AnimatedStackedBarsProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
