'use client';

// `useLineDensity` drives this chart, as `useDensityFrames`: the same hook without its @visx/scale scales.
import { unwarp, type DensitySeries, type FullFrame } from '@aquanim/core/density';
import { refuse, sourced } from '@aquanim/core/input';
import { colorOf, seriesColor } from '@aquanim/core/paint';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { readPlot } from '@aquanim/engine/drawing';
import { useDensityFrames } from '@aquanim/hooks/density';
import type { ReactElement, RefAttributes } from 'react';
import { wordsOf } from './describe';
import { densityDrawing } from './drawing';
import type { DensityLayout } from './layout';
import type { DensityDatum, LineDensityProps } from './props';
import { STRINGS } from './strings';
import { toolbar } from './toolbar';
import { useEditor } from './use-editor';

/** The theme's colours for the representative lines: first those that stand out most from the density's blue. */
const PLACES = [1, 3, 2, 6, 4, 7, 5];

function useDensityChart<Row>(
  props: LineDensityProps<Row>,
  chart: ChartContext<FullFrame, DensityLayout, DensityDatum>,
): ChartSpec<FullFrame, DensityLayout, DensityDatum> {
  const { colors, densityColor: hue = seriesColor(0), editable = true, controls = true, height } = props;
  const density = useDensityFrames({ ...props, ...chart.options });
  const { state, skipped, rowsOf, setQueries } = density;
  const { series, logs } = state.bundle;
  const strings = { ...STRINGS, ...props.strings };
  const words = wordsOf(state, props, strings, chart.formats);
  const editor = useEditor(density, chart, words, editable && series.length > 0);
  const datumOf = ({ key, xs, ys }: DensitySeries, i: number): DensityDatum<Row> => {
    const [x, y] = [xs[i], ys[i]].map((value, axis) => (logs[axis] ? unwarp(value, true) : value));
    return sourced(
      { series: key, x, y },
      () => rowsOf(key).slice(i, i + 1),
      () => words.writeY(y),
    );
  };
  const colorFor = (datum: DensityDatum, rank: number): string =>
    Array.isArray(colors)
      ? colorOf(colors, '', rank)
      : typeof colors === 'function'
        ? (colors(datum as DensityDatum<Row>) ?? seriesColor(PLACES[rank]))
        : colorOf(colors, datum.series, PLACES[rank]);
  const drawing = densityDrawing({ ...props, hue, strings, editor, datumOf, colorOf: colorFor });
  const hasControls = editor && controls && !(typeof height === 'number' && height <= 80);
  return {
    animation: density,
    check: () => typeof hue === 'string' || refuse('densityColor', 'a CSS colour', hue),
    drawing: { ...drawing, describe: words.describe },
    readPlot,
    strings,
    summary: words.summary,
    table: words.table,
    skipped,
    isEmpty: series.length === 0,
    controls: hasControls && toolbar(editor, strings, state.shapes.length ? () => setQueries([]) : undefined),
  };
}

/**
 * Hundreds or thousands of series as a picture of where they run, with a few typical ones on top. The reader draws
 * timeboxes and slope queries to pick series out.
 */
export const LineDensity = /* @__PURE__ */ createChart(useDensityChart<unknown>) as <Row>(
  props: LineDensityProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
