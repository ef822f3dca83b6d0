'use client';

import type { ConfusionFrame } from '@aquanim/core/confusion/frame';
import type { ConfusionOptions, ConfusionView } from '@aquanim/core/confusion/settings';
import { SIDES, type ConfusionSide } from '@aquanim/core/confusion/tally';
import type { Colors } from '@aquanim/core/paint/colors';
import type { Moment } from '@aquanim/hooks/clock/clock';
import { useConfusionFrames, type UseConfusionMosaicOptions } from '@aquanim/hooks/confusion/use-confusion-mosaic';
import { useControlled } from '@aquanim/hooks/react/use-controlled';
import { forwardRef, useMemo, type ReactElement, type Ref, type RefAttributes } from 'react';
import type { ChartProps } from '../chart/props';
import { useChart, useChartElement } from '../chart/use-chart';
import { confusionDrawing } from './confusion-drawing';
import type { ConfusionLayout, Style } from './confusion-layout';
import { controlsOf } from './controls';
import { percents } from './percents';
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
  /** The class that the rows stand for at first, where the chart keeps that itself. `'actual'` by default. */
  defaultGiven?: ConfusionSide;
  /** Called when the reader chooses the class that the rows stand for. */
  onGivenChange?: (given: ConfusionSide) => void;
  /** The margin that starts in the unit square, where the chart keeps that itself. */
  defaultMarginals?: ConfusionSide | null;
  /** Called when the reader presses the unit square. */
  onMarginalsChange?: (marginals: ConfusionSide | null) => void;
  /** Shows the switches, and makes the unit square a button. On unless `view` is given with no `onViewChange`. */
  controls?: boolean;
  /** Shows the key to the colours. On by default. */
  legend?: boolean;
  /** Shows the accuracy, and each class's precision, recall, F1 and support beside its row. */
  showMetrics?: boolean;
  /** Names each stage as it plays. On by default with `stepwise`. */
  showCaptions?: boolean;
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
  const [given, setGiven] = useControlled(props.given, props.defaultGiven ?? 'actual', props.onGivenChange);
  const [marginals, setMarginals] = useControlled(
    props.marginals,
    props.defaultMarginals ?? null,
    props.onMarginalsChange,
  );
  const strings = { ...STRINGS, ...props.strings, captions: { ...STRINGS.captions, ...props.strings?.captions } };
  const onFrame = (moment: Moment<ConfusionFrame>): void => {
    const { stage } = moment.frame;
    chart.options.onFrame?.(moment);
    if (stepwise && stage && !moment.animating) chart.announce(strings.captions[stage]);
  };
  const animation = useConfusionFrames({ ...props, ...chart.options, onFrame, view, given, marginals });

  const style: Style = {
    strings,
    colors: props.colors,
    legend: props.legend ?? true,
    showMetrics: props.showMetrics,
    showCaptions: props.showCaptions ?? stepwise,
    showsResiduals: props.shade === 'residual',
    percent: useMemo(() => percents(formats.locale), [formats]),
    formatValue: props.formatValue ?? formats.number,
  };
  // A control for a prop that is fixed would do nothing.
  const offered = (name: keyof ConfusionOptions, onChange: unknown): boolean =>
    controls && (props[name] === undefined || !!onChange);
  const pourNextMargin = (): void => setMarginals(SIDES[SIDES.indexOf(marginals!) + 1] ?? null);
  return useChartElement(chart, animation, {
    drawing: confusionDrawing(
      style,
      formats,
      animation.examples,
      offered('marginals', props.onMarginalsChange) ? pourNextMargin : undefined,
    ),
    name: strings.name,
    summary: () => summaryOf(animation, style, formats),
    table: (limit) => dataTableOf(animation, style, limit),
    isEmpty: animation.total === 0,
    skipped: animation.skipped,
    controls: controlsOf(
      strings,
      [view, offered('view', onViewChange) && setView],
      [given, offered('given', props.onGivenChange) && setGiven],
      stepwise ? animation.step : undefined,
    ),
    shape: SHAPE,
  });
}

/** A confusion matrix as a fluctuation diagram, a mosaic or a heatmap, whose cells keep their area as they move. */
export const ConfusionMosaic = /* @__PURE__ */ forwardRef(Mosaic) as <Row>(
  props: ConfusionMosaicProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
