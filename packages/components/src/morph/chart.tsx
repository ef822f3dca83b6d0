'use client';

// `useMorph` drives this chart, as `useMorphFrames`: the same hook without its @visx/scale scales.
import { axisOf } from '@aquanim/core/axis';
import type { Rect } from '@aquanim/core/liquid';
import type { MorphFrame, MorphTable } from '@aquanim/core/morph';
import { splitColors } from '@aquanim/core/paint';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { hidingEntry } from '@aquanim/engine/marks';
import { useMorphFrames } from '@aquanim/hooks/morph';
import { hidesGroups, useStable } from '@aquanim/hooks/react';
import { useCallback, useRef, type ReactElement, type RefAttributes } from 'react';
import { settled } from './axis-settings';
import { wordsOf, writerOf } from './describe';
import { morphDrawing } from './drawing';
import type { MorphLayout } from './layout';
import type { MorphChartProps } from './props';
import { rowsOf, type MorphDatum } from './rows';
import { selecting } from './selection';
import { STRINGS } from './strings';

function useMorphChart<Row>(
  props: MorphChartProps<Row>,
  chart: ChartContext<MorphFrame, MorphLayout, MorphDatum<Row>>,
): ChartSpec<MorphFrame, MorphLayout, MorphDatum<Row>> {
  const { formats, mounted } = chart;
  const { data, fields, legend, formatValue, groupNames, references, timeZone } = props;
  const [colors, colorOf] = splitColors<MorphDatum<Row>>(props.colors);
  const colorsOf = useCallback(
    (source: readonly Row[], table: MorphTable) => {
      const { datumAt } = rowsOf(source, table, writerOf(table, formats, formatValue));
      return table.keys.map((_, position) => colorOf!(datumAt(position)) || undefined);
    },
    [colorOf, formats, formatValue],
  );
  const morph = useMorphFrames({ ...props, ...chart.options }, colorOf && colorsOf);
  const { table, backdrop, skipped } = morph.state;
  const { hiddenGroups } = morph;
  const strings = { ...STRINGS, ...props.strings };
  const brush = useRef<Rect>(undefined);
  // A scheme keeps its choice while a filter only takes classes away.
  const basis = useStable(
    table,
    (kept, next) => next.total < kept.total && next.classes.every((name) => kept.classes.includes(name)),
  );

  const rows = rowsOf(data ?? [], table, writerOf(table, formats, formatValue), morph.selection);
  const words = wordsOf(rows, { strings, formats, groupNames, hiddenGroups, isNamed: props.name !== undefined });
  const { entryOf, ...gestures } = selecting(rows, morph.setSelection, (box) => {
    brush.current = box;
    if (!box) mounted.paint();
  });
  return {
    animation: morph,
    drawing: {
      ...morphDrawing({
        ...{ rows, colors, basis, legend, references, brush, tipOf: words.describe },
        settle: (axes, room) => settled(axes, room, fields, table, formatValue),
        entryOf: hidesGroups(props) ? (name, color) => hidingEntry(name, color, morph) : entryOf,
      }),
      ...gestures,
    },
    // The drawing places the references itself, as each axis has a plot of its own.
    readPlot: () => ({ timeZone, xAxis: axisOf(props, 'xAxis'), yAxis: axisOf(props, 'yAxis') }),
    strings,
    summary: () => words.summary(backdrop),
    table: words.table,
    note: words.note,
    skipped,
    // With every class hidden, the legend must stay.
    isEmpty: table.keys.length + table.classes.length === 0,
    shape: { minHeight: 340, maxHeight: 520 },
  };
}

/**
 * Shows rows as scatter plots, parallel coordinates, a comparative column, a bullseye or a representation of your
 * own, and morphs each row from one to the next. Hover and selection follow a row all the way.
 */
export const MorphChart = /* @__PURE__ */ createChart(useMorphChart<unknown>) as <Row>(
  props: MorphChartProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
