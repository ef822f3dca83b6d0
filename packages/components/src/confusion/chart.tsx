'use client';

// `useConfusionMosaic` drives this chart, as `useConfusionFrames`: the same hook without its @visx/scale scales.
import { readAxis, type AxisProps } from '@aquanim/core/axis';
import { SIDES, type ConfusionFrame, type ConfusionOptions } from '@aquanim/core/confusion';
import { refuse, toNumber } from '@aquanim/core/input';
import { splitColors } from '@aquanim/core/paint';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { hidingEntry } from '@aquanim/engine/marks';
import type { Moment } from '@aquanim/hooks/clock';
import { useConfusionFrames } from '@aquanim/hooks/confusion';
import { hidesGroups, useControlled } from '@aquanim/hooks/react';
import { useMemo, type ReactElement, type RefAttributes } from 'react';
import { NEUTRAL } from './colors';
import { controlsOf } from './controls';
import { datumMaker, type ConfusionDatum } from './datum';
import { dataTableOf, summaryOf } from './describe';
import { confusionDrawing } from './drawing';
import { percents } from './formats';
import type { ConfusionLayout, Style } from './layout';
import type { ConfusionMosaicProps } from './props';
import { STRINGS } from './strings';
import { useClassColors } from './use-class-colors';

const SHAPE = { aspect: 1.15, minHeight: 320, maxHeight: 540 };

/** Areas are shares, so neither axis can be cut short or logarithmic. */
function readAxes(props: AxisProps) {
  const [xAxis, yAxis] = (['xAxis', 'yAxis'] as const).map((name) => {
    const axis = readAxis(props[name] ?? {}, name, toNumber);
    const isPlain = !axis.isLog && (axis.low ?? axis.high) === undefined;
    return isPlain ? axis : refuse(name, 'without a domain or a scale, as areas are shares', props[name]);
  });
  return { xAxis, yAxis };
}

function useConfusionChart<Row>(
  props: ConfusionMosaicProps<Row>,
  chart: ChartContext<ConfusionFrame, ConfusionLayout, ConfusionDatum>,
): ChartSpec<ConfusionFrame, ConfusionLayout, ConfusionDatum> {
  const { stepwise, onViewChange, height, groupNames } = props;
  const { controls = (props.view === undefined || !!onViewChange) && !(typeof height === 'number' && height <= 80) } =
    props;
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
    if (stepwise && stage && !moment.animating) chart.mounted.cursor.announce(strings.captions[stage]);
  };
  const animation = useConfusionFrames({ ...props, ...chart.options, onFrame, view, given, marginals });

  const { formatValue = formats.number } = props;
  const [byName, byDatum] = splitColors(props.colors);
  const datumOf = datumMaker(animation.examples, props.data, formatValue);
  const listed = hidesGroups(props) && props.legend !== false && !animation.error ? animation.roster.shownAs : [];
  const style: Style = {
    strings,
    classColor: useClassColors(byName, props.actual, animation.roster, animation.classes),
    cellColor:
      byDatum &&
      (({ datum, looks: [, { actual, predicted }] }, total) => {
        const cell = datumOf(datum.count, actual, predicted, total);
        // A cell that is on its way out of older data has no rows for the function to read.
        return cell.indices?.length === 0 ? undefined : byDatum(cell);
      }),
    nameOf: (label) => (typeof groupNames?.[label] === 'string' ? groupNames[label] : label),
    legend: props.legend ?? !byDatum,
    entries: Array.from(new Set(listed), (name) => hidingEntry(name, NEUTRAL, animation)),
    showMetrics: props.showMetrics,
    showCaptions: props.showCaptions ?? stepwise,
    showsResiduals: props.shade === 'residual',
    percent: useMemo(() => percents(formats.locale), [formats]),
    formatValue,
  };
  // A control for a prop that is fixed would do nothing.
  const offered = (name: keyof ConfusionOptions, onChange: unknown): boolean =>
    controls && (props[name] === undefined || !!onChange);
  const pourNextMargin = (): void => setMarginals(SIDES[SIDES.indexOf(marginals!) + 1] ?? null);
  return {
    animation,
    drawing: confusionDrawing(
      style,
      formats,
      datumOf,
      offered('marginals', props.onMarginalsChange) ? pourNextMargin : undefined,
    ),
    readPlot: readAxes,
    strings,
    summary: () => summaryOf(animation, style, formats),
    table: (limit) => dataTableOf(animation, style, limit),
    // With every example hidden, the legend must stay to bring them back.
    isEmpty: animation.total === 0 && !style.entries.some(({ isOff }) => isOff),
    skipped: animation.skipped,
    controls: controlsOf(
      strings,
      [view, offered('view', onViewChange) && setView],
      [given, offered('given', props.onGivenChange) && setGiven],
      stepwise ? animation.step : undefined,
    ),
    shape: SHAPE,
  };
}

/** A confusion matrix as a fluctuation diagram, a mosaic or a heatmap, whose cells keep their area as they move. */
export const ConfusionMosaic = /* @__PURE__ */ createChart(useConfusionChart<unknown>) as <Row>(
  props: ConfusionMosaicProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
