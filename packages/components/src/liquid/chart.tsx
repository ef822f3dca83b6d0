'use client';

// `usePlayback` drives this chart, as `usePlaybackFrames`: the same hook without its @visx/scale scales.
import { areaOf, type Frame, type Liquid } from '@aquanim/core/liquid';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { readPlot } from '@aquanim/engine/drawing';
import type { AxesLayout } from '@aquanim/engine/marks';
import { usePlaybackFrames } from '@aquanim/hooks/clock';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { liquidDrawing } from './drawing';
import type { LiquidChartProps } from './props';
import { STRINGS } from './strings';

function useLiquidChart(
  props: LiquidChartProps,
  chart: ChartContext<Frame, AxesLayout, Liquid>,
): ChartSpec<Frame, AxesLayout, Liquid> {
  const playback = usePlaybackFrames(props.transition, { ...props, ...chart.options });
  const { transition } = playback;
  const strings = { ...STRINGS, ...props.strings };
  const rows = () => transition.at(1).liquids.map(({ key, rects }) => [key, chart.formats.number(areaOf(rects))]);
  return {
    animation: playback,
    drawing: liquidDrawing(transition, props, strings.area, chart.formats),
    readPlot,
    strings,
    summary: () =>
      `${strings.area}: ${rows()
        .slice(0, 8)
        .map((row) => row.join(' '))
        .join(', ')}`,
    table: () => ({ columns: [strings.liquid, strings.area], rows: rows() }),
  };
}

/** Plays a liquid transition of your own, with the clock, painters and access of the built-in charts. */
export const LiquidChart = /* @__PURE__ */ createChart(useLiquidChart) as ForwardRefExoticComponent<
  LiquidChartProps & RefAttributes<HTMLDivElement>
>;
