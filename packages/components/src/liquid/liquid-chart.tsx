'use client';

import type { Frame, Liquid } from '@aquanim/core/liquid/frame';
import { areaOf } from '@aquanim/core/liquid/rect';
import type { Transition } from '@aquanim/core/transition/transition';
import { usePlaybackFrames, type PlaybackProps } from '@aquanim/hooks/clock/use-playback';
import { forwardRef, type ReactElement, type Ref } from 'react';
import type { ChartProps } from '../chart/props';
import { useChart, useChartElement } from '../chart/use-chart';
import type { Colors } from '../marks/colors';
import { liquidDrawing, type LiquidLayout } from './liquid-drawing';

/** The words of a `LiquidChart`. */
export interface LiquidChartStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Heads the table's column of keys. */
  liquid: string;
  /** Names a liquid's amount. */
  area: string;
}

/** The props of `LiquidChart`. */
export interface LiquidChartProps extends PlaybackProps, ChartProps<Frame, Liquid, LiquidChartStrings> {
  /** What to play. Keep it in `useMemo` or outside the component: a new one starts afresh. */
  transition: Transition<Frame>;
  /** For liquids that bring no `fill`: a list, or a colour for each key. */
  colors?: Colors;
  /** Draws axes and a grid. True by default. */
  axes?: boolean;
}

const STRINGS: LiquidChartStrings = { name: 'Chart', liquid: 'Liquid', area: 'Area' };

function Liquids(props: LiquidChartProps, ref: Ref<HTMLDivElement>): ReactElement {
  const chart = useChart<Frame, LiquidLayout, Liquid>(props, ref);
  const playback = usePlaybackFrames(props.transition, { ...props, ...chart.options });
  const { transition } = playback;
  const strings = { ...STRINGS, ...props.strings };
  const rows = () => transition.at(1).liquids.map(({ key, rects }) => [key, chart.formats.number(areaOf(rects))]);
  return useChartElement(chart, playback, {
    drawing: liquidDrawing(transition, props, strings.area, chart.formats),
    name: strings.name,
    summary: () =>
      `${strings.area}: ${rows()
        .slice(0, 8)
        .map((row) => row.join(' '))
        .join(', ')}`,
    table: () => ({ columns: [strings.liquid, strings.area], rows: rows() }),
  });
}

/** Plays a liquid transition of your own, with the clock, painters and access of the built-in charts. */
export const LiquidChart = /* @__PURE__ */ forwardRef(Liquids);
