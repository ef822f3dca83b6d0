'use client';

import type { Rect } from '@aquanim/core/liquid/rect';
import type { MorphFrame } from '@aquanim/core/morph/frame';
import type { Colors } from '@aquanim/core/paint/colors';
import type { ColorScheme } from '@aquanim/core/paint/scheme';
import { useMorphFrames, type MorphProps } from '@aquanim/hooks/morph/use-morph';
import { forwardRef, useRef, type ReactElement, type Ref, type RefAttributes } from 'react';
import type { ChartProps } from '../chart/props';
import { useChart, useChartElement } from '../chart/use-chart';
import type { MorphLayout } from './layout';
import { morphDrawing } from './morph-drawing';
import { rowsOf, type MorphDatum } from './rows';
import { selecting } from './selecting';
import { STRINGS, wordsOf, type MorphStrings } from './words';

/** The props of `MorphChart`. */
export interface MorphChartProps<Row>
  extends Omit<MorphProps<Row>, 'strings'>, ChartProps<MorphFrame, MorphDatum<Row>, MorphStrings> {
  /** The classes' colours: a list, one for each name, or a scheme that chooses them from the data. */
  colors?: Colors | ColorScheme;
  /** Shows the legend, whose entries select their class. By default it shows for two classes or more. */
  legend?: boolean;
  /** Writes a value of the field with that label, on its axes, in the tooltip and in the table. */
  formatValue?: (value: number, field: string) => string;
}

function Morph<Row>(props: MorphChartProps<Row>, ref: Ref<HTMLDivElement>): ReactElement {
  const chart = useChart<MorphFrame, MorphLayout, MorphDatum<Row>>(props, ref);
  const morph = useMorphFrames({ ...props, ...chart.options });
  const { table, backdrop, skipped } = morph.state;
  const { formats, screen } = chart;
  const { data, colors, legend, formatValue } = props;
  const strings = { ...STRINGS, ...props.strings };
  const brush = useRef<Rect>(undefined);

  const rows = rowsOf(data ?? [], table, morph.selection);
  const words = wordsOf(rows, { strings, formats, formatValue, isNamed: props.name !== undefined });
  const { entryOf, ...gestures } = selecting(rows, morph.setSelection, (box) => {
    brush.current = box;
    if (!box) screen.paint();
  });
  return useChartElement(chart, morph, {
    drawing: {
      ...morphDrawing({ rows, colors, legend, formatValue, entryOf, brush, tipOf: words.describe }),
      ...gestures,
    },
    name: strings.name,
    summary: () => words.summary(backdrop),
    table: words.table,
    note: words.note,
    skipped,
    isEmpty: table.keys.length === 0,
    shape: { minHeight: 340, maxHeight: 520 },
  });
}

/**
 * Shows rows as scatter plots, parallel coordinates, a comparative column, a bullseye or a representation of your
 * own, and morphs each row from one to the next. Hover and selection follow a row all the way.
 */
export const MorphChart = /* @__PURE__ */ forwardRef(Morph) as <Row>(
  props: MorphChartProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
