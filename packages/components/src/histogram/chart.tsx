'use client';

// `useHistogram` drives this chart, as `useHistogramFrames`: the same hook without its @visx/scale scales.
import { nearest, type HistogramFrame } from '@aquanim/core/histogram';
import { oneOf } from '@aquanim/core/input';
import { colorOf } from '@aquanim/core/paint';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { useHistogramFrames } from '@aquanim/hooks/histogram';
import { useColorPlaces } from '@aquanim/hooks/react';
import { useMemo, type ReactElement, type RefAttributes } from 'react';
import { summaryOf, tableOf, type HistogramDatum } from './describe';
import { histogramDrawing } from './drawing';
import { wordingOf } from './formats';
import type { HistogramLayout } from './layout';
import type { AnimatedHistogramProps } from './props';
import { selecting } from './selection';
import { SELECTING_INSTRUCTIONS, STRINGS } from './strings';

function useHistogramChart<Row>(
  props: AnimatedHistogramProps<Row>,
  chart: ChartContext<HistogramFrame, HistogramLayout, HistogramDatum>,
): ChartSpec<HistogramFrame, HistogramLayout, HistogramDatum> {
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
  const animation = useHistogramFrames({ ...props, ...chart.options });
  const { histogram, skipped, outside, transition } = animation;
  const xLabel = histogram.label;
  const origin = useMemo(() => nearest(transition.at(0)), [transition]);
  const isRegrouped = props.from && 'color' in props.from;
  const present = [props.from && !isRegrouped ? origin : undefined, histogram].flatMap((each) => each?.groups ?? []);
  const order = useColorPlaces(
    props.color,
    present.map(({ name }) => name),
  );
  const baseColor = (group = '') => {
    const index = order.get(group) ?? origin?.groups?.findIndex(({ name }) => name === group) ?? 0;
    return colorOf(colors, group, Math.max(index, 0));
  };
  const wording = wordingOf(strings, chart.formats, props.formatValue);
  return {
    animation,
    check: () => oneOf('axis', axis, ['count', 'density', 'percent']),
    drawing: {
      ...histogramDrawing({ wording, axis, xLabel, yLabel, legend, baseColor }),
      ...(selectable && selecting(animation)),
    },
    strings: { ...strings, name: xLabel ? strings.nameWithLabel(strings.name, xLabel) : strings.name },
    summary: () => summaryOf(histogram, wording),
    table: (limit) => tableOf(histogram, wording, limit),
    isEmpty: histogram.total === 0,
    skipped,
    note: outside ? strings.outside(outside, chart.formats.number(outside)) : undefined,
  };
}

/** A histogram whose data is a liquid: new bins pour it, new data fills and drains it, and its area stays true. */
export const AnimatedHistogram = /* @__PURE__ */ createChart(useHistogramChart<unknown>) as <Row>(
  props: AnimatedHistogramProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
