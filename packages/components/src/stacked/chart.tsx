'use client';

// `useStackedBars` drives this chart, as `useStackedFrames`: the same hook without its @visx/scale scales.
import { sourced } from '@aquanim/core/input';
import { sameColors, splitColors } from '@aquanim/core/paint';
import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { hidesGroups, useStable } from '@aquanim/hooks/react';
import { useStackedFrames } from '@aquanim/hooks/stacked';
import { useMemo, useState, type ReactElement, type RefAttributes } from 'react';
import { onPage } from './colors';
import { wordsOf } from './describe';
import { stackedDrawing } from './drawing';
import type { Segment, StackedChartLayout } from './layout';
import type { AnimatedStackedBarsProps } from './props';
import { readStackedPlot } from './references';
import { STRINGS } from './strings';
import { useRows } from './use-rows';

function useStackedChart<Row>(
  props: AnimatedStackedBarsProps<Row>,
  chart: ChartContext<StackedFrame, StackedChartLayout, Segment>,
): ChartSpec<StackedFrame, StackedChartLayout, Segment> {
  const [byName, segmentColor] = splitColors<Segment>(props.colors as never);
  const colors = useStable(byName, sameColors);
  const [swaps] = useState(() => new Map<string, string>());
  const [bars, dealt] = useStackedFrames({ ...props, ...chart.options, colors });
  const { state, skipped } = bars;
  const strings = { ...STRINGS, ...props.strings };
  const format = props.formatValue ?? chart.formats.number;
  const words = wordsOf(state, strings, chart.formats, format, props);
  const rowsOf = useRows(props);
  const segmentOf = (datum: StackedDatum): Segment =>
    sourced(
      { ...datum },
      () => rowsOf(datum),
      () => format(datum.value),
    );
  // Whole numbers stay whole on the bars while they fill and drain.
  const isWhole = useMemo(() => state.values.every((row) => row.every((value) => !(value! % 1))), [state]);
  const write = (value: number): string => format(isWhole ? Math.round(value) : value);
  const drawing = {
    ...stackedDrawing({ ...props, bars, hides: hidesGroups(props), write, segmentOf, segmentColor }),
    describe(segment: Segment) {
      const tip = words.describe(segment);
      return { ...tip, color: segmentColor?.(segment) ?? tip.color };
    },
  };
  return {
    animation: bars,
    readPlot: readStackedPlot,
    drawing: typeof colors === 'function' && dealt ? onPage(drawing, colors, dealt, swaps) : drawing,
    strings,
    summary: words.summary,
    table: words.table,
    skipped,
    // With a series hidden, the legend must stay to bring it back.
    isEmpty:
      bars.legend.length <= state.series.length && state.values.every((row) => row.every((value) => value === null)),
  };
}

/**
 * Stacked, grouped or 100% bars from long or wide rows. Change a prop and the segments flow there, each keeping its
 * area and none passing over another. A click on the legend brings that series to the axis.
 */
export const AnimatedStackedBars = /* @__PURE__ */ createChart(useStackedChart<unknown>) as <Row>(
  props: AnimatedStackedBarsProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
