'use client';

// `useMorph` drives this chart, as `useMorphFrames`: the same hook without its @visx/scale scales.
import type { Rect } from '@aquanim/core/liquid';
import type { MorphFrame } from '@aquanim/core/morph';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { useMorphFrames } from '@aquanim/hooks/morph';
import { useRef, type ReactElement, type RefAttributes } from 'react';
import { wordsOf } from './describe';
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
  const morph = useMorphFrames({ ...props, ...chart.options });
  const { table, backdrop, skipped } = morph.state;
  const { formats, mounted } = chart;
  const { data, colors, legend, formatValue } = props;
  const strings = { ...STRINGS, ...props.strings };
  const brush = useRef<Rect>(undefined);

  const rows = rowsOf(data ?? [], table, morph.selection);
  const words = wordsOf(rows, { strings, formats, formatValue, isNamed: props.name !== undefined });
  const { entryOf, ...gestures } = selecting(rows, morph.setSelection, (box) => {
    brush.current = box;
    if (!box) mounted.paint();
  });
  return {
    animation: morph,
    drawing: {
      ...morphDrawing({ rows, colors, legend, formatValue, entryOf, brush, tipOf: words.describe }),
      ...gestures,
    },
    strings,
    summary: () => words.summary(backdrop),
    table: words.table,
    note: words.note,
    skipped,
    isEmpty: table.keys.length === 0,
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
