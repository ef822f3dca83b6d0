'use client';

import type { ConfusionFrame } from '@aquanim/core/confusion/frame';
import type { ConfusionView } from '@aquanim/core/confusion/settings';
import { SIDES, type ConfusionSide } from '@aquanim/core/confusion/tally';
import { useConfusionFrames, type UseConfusionMosaicOptions } from '@aquanim/hooks/confusion/use-confusion-mosaic';
import { useControlled } from '@aquanim/hooks/react/use-controlled';
import { forwardRef, type ReactElement, type Ref, type RefAttributes } from 'react';
import type { ChartProps } from '../chart/props';
import { useChart, useChartElement } from '../chart/use-chart';
import type { Colors } from '../marks/colors';
import { confusionDrawing } from './confusion-drawing';
import type { ConfusionLayout, Style } from './confusion-layout';
import { controlsOf } from './controls';
import { dataTableOf, summaryOf } from './spoken';
import { STRINGS, type ConfusionStrings } from './strings';
import type { ConfusionDatum } from './targets';

/** The props of `ConfusionMosaic`. */
export interface ConfusionMosaicProps<Row = unknown>
  extends
    Omit<UseConfusionMosaicOptions<Row>, 'onFrame'>,
    ChartProps<ConfusionFrame, ConfusionDatum, ConfusionStrings> {
  /** The first view, where the chart keeps the view itself. `'mosaic'` by default. */
  defaultView?: ConfusionView;
  /** Called when the reader chooses a view. */
  onViewChange?: (view: ConfusionView) => void;
  /** The margin that starts in the unit square, where the chart keeps that itself. */
  defaultMarginals?: ConfusionSide | null;
  /** Called when the reader presses the unit square. */
  onMarginalsChange?: (marginals: ConfusionSide | null) => void;
  /** Shows the switch between views, and makes the unit square a button. On unless `view` has no `onViewChange`. */
  controls?: boolean;
  /** Shows the accuracy, and each class's precision, recall, F1 and support beside its row. */
  metrics?: boolean;
  /** Names each stage as it plays. On by default with `stepwise`. */
  captions?: boolean;
  /** The classes' colours: a list, or one for each name. */
  colors?: Colors;
  /** Writes a count. */
  formatValue?: (count: number) => string;
}

const SHAPE = { aspect: 1.15, minHeight: 320, maxHeight: 540 };

function Mosaic<Row>(props: ConfusionMosaicProps<Row>, ref: Ref<HTMLDivElement>): ReactElement {
  const { stepwise, onViewChange, controls = props.view === undefined || !!onViewChange } = props;
  const chart = useChart<ConfusionFrame, ConfusionLayout, ConfusionDatum>(props, ref);
  const { formats } = chart;
  const [view, setView] = useControlled(props.view, props.defaultView ?? 'mosaic', onViewChange);
  const [marginals, setMarginals] = useControlled(
    props.marginals,
    props.defaultMarginals ?? null,
    props.onMarginalsChange,
  );
  const animation = useConfusionFrames({ ...props, ...chart.options, view, marginals });

  const strings = { ...STRINGS, ...props.strings, captions: { ...STRINGS.captions, ...props.strings?.captions } };
  const style: Style = {
    strings,
    colors: props.colors,
    metrics: props.metrics,
    captions: props.captions ?? stepwise,
    showsResiduals: props.shade === 'residual',
    formatValue: props.formatValue ?? formats.number,
  };
  const pourNextMargin = (): void => setMarginals(SIDES[SIDES.indexOf(marginals!) + 1] ?? null);
  return useChartElement(chart, animation, {
    drawing: confusionDrawing(style, formats, animation.examples, controls ? pourNextMargin : undefined),
    name: strings.name,
    summary: () => summaryOf(animation, style, formats),
    table: (limit) => dataTableOf(animation, style, formats, limit),
    isEmpty: animation.total === 0,
    skipped: animation.skipped,
    controls: controlsOf(strings, view, controls ? setView : undefined, stepwise ? animation.step : undefined),
    shape: SHAPE,
  });
}

/** A confusion matrix as a fluctuation diagram, a mosaic or a heatmap, whose cells keep their area as they move. */
export const ConfusionMosaic = /* @__PURE__ */ forwardRef(Mosaic) as <Row>(
  props: ConfusionMosaicProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
