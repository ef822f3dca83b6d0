'use client';

// `useHistogram` drives this chart, as `useHistogramFrames`: the same hook without its @visx/scale scales.
import { compareNames, nearest, sources, type HistogramFrame } from '@aquanim/core/histogram';
import { equal } from '@aquanim/core/input';
import { classColors, colorOf, splitColors } from '@aquanim/core/paint';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { readPlot } from '@aquanim/engine/drawing';
import { useHistogramFrames } from '@aquanim/hooks/histogram';
import { useColorPlaces } from '@aquanim/hooks/react';
import { useMemo, type ReactElement, type RefAttributes } from 'react';
import { summaryOf, tableOf, type Bin } from './describe';
import { histogramDrawing } from './drawing';
import { wordingOf } from './formats';
import type { HistogramLayout, Look } from './layout';
import type { AnimatedHistogramProps } from './props';
import { selecting } from './selection';
import { SELECTING_INSTRUCTIONS, STRINGS } from './strings';

function useHistogramChart<Row>(
  props: AnimatedHistogramProps<Row>,
  chart: ChartContext<HistogramFrame, HistogramLayout, Bin>,
): ChartSpec<HistogramFrame, HistogramLayout, Bin> {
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
  const present = [props.from && !isRegrouped ? origin : undefined, histogram].flatMap((each) =>
    [...(each?.groups ?? []).map(({ name }) => name), ...(each?.hidden ?? [])].sort(compareNames),
  );
  const order = useColorPlaces(props.color, present);
  const [byName, binColor] = splitColors<Bin>(colors as never);
  // A scheme sees the bins in which the names first came, so that a filter deals no new colours.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const dealt = useMemo(() => ({ names: order.size ? [...order.keys()] : [''], groups: histogram.groups }), [order]);
  const stacks = (): number[][] =>
    dealt.groups?.[0]?.counts.map((_, bin) =>
      dealt.groups!.flatMap(({ name, counts }) => (counts[bin] ? order.get(name)! : [])),
    ) ?? [];
  const baseColor: Look['baseColor'] = (group = '', { resolve }) => {
    const index = Math.max(order.get(group) ?? origin?.groups?.findIndex(({ name }) => name === group) ?? 0, 0);
    if (typeof byName !== 'function') return colorOf(byName, group, index);
    return colorOf(classColors(byName, dealt, dealt.names, () => ({ stacks: stacks() }), resolve).colors, group, index);
  };
  const sourceOf: Look['sourceOf'] = (each) => (equal(each, histogram) ? animation.source : sources.get(each));
  const wording = wordingOf(strings, chart.formats, props);
  return {
    animation,
    readPlot,
    drawing: {
      ...histogramDrawing({ wording, axis, xLabel, yLabel, legend, baseColor, binColor, sourceOf, hiding: animation }),
      ...(selectable && selecting(animation)),
    },
    strings: { ...strings, name: xLabel ? strings.nameWithLabel(strings.name, xLabel) : strings.name },
    summary: () => summaryOf(histogram, wording),
    table: (limit) => tableOf(histogram, wording, limit),
    isEmpty: histogram.total === 0 && !histogram.hidden?.length,
    skipped,
    note: outside ? strings.outside(outside, chart.formats.number(outside)) : undefined,
  };
}

/** A histogram whose data is a liquid: new bins pour it, new data fills and drains it, and its area stays true. */
export const AnimatedHistogram = /* @__PURE__ */ createChart(useHistogramChart<unknown>) as <Row>(
  props: AnimatedHistogramProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
