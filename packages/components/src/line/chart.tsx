'use client';

// `useLineChart` drives this chart, as `useLineFrames`: the same hook without its @visx/scale scales.
import { equal, refuse, sourced } from '@aquanim/core/input';
import type { FullFrame } from '@aquanim/core/line';
import type { Rect } from '@aquanim/core/liquid';
import { TEXT } from '@aquanim/core/paint';
import { seek } from '@aquanim/core/series';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { CHART_STRINGS, readPlot } from '@aquanim/engine/drawing';
import { useLineFrames } from '@aquanim/hooks/line';
import { useBeforePaint, useColorPlaces } from '@aquanim/hooks/react';
import { useState, type ReactElement, type RefAttributes } from 'react';
import { colorsOf } from './colors';
import { wordsOf } from './describe';
import { lineDrawing } from './drawing';
import type { LineLayout } from './layout';
import { notices } from './notices';
import type { AnimatedLineChartProps, LineDatum } from './props';
import { STRINGS } from './strings';
import type { DatumOf } from './targets';
import { useZoom } from './use-zoom';

type Context = ChartContext<FullFrame, LineLayout, LineDatum>;

const screenRatio = ({ picture }: Context['mounted']): number => picture?.ownerDocument.defaultView?.devicePixelRatio || 1;

/** Where the plot last came to rest, in the page's pixels. */
function usePlot({ mounted }: Context): (Rect & { columns: number; isSparkline: boolean }) | undefined {
  const [plot, setPlot] = useState<ReturnType<typeof usePlot>>();
  useBeforePaint(() => {
    let last: typeof plot;
    return mounted.subscribe(() => {
      const { placed, builder } = mounted;
      if (!placed || !builder || (last && placed.t < 1)) return;
      const box = builder.enlargeBox(placed.to.plot);
      const next = { ...box, columns: Math.round(box.width * screenRatio(mounted)), isSparkline: placed.isSparkline };
      if (!equal(next, last)) setPlot((last = next));
    });
  }, [mounted]);
  return plot;
}

function useLines(props: AnimatedLineChartProps<unknown>, chart: Context): ChartSpec<FullFrame, LineLayout, LineDatum> {
  const { mounted } = chart;
  const { source, lineWidth } = props;
  const plot = usePlot(chart);
  const lines = useLineFrames({ ...props, ...chart.options }, plot?.columns ?? 0, props.onError);
  const { state, skipped, isLoading, sourceError } = lines;
  const isEmpty = state.data.lines.every(({ series }) => series.missing === series.xs.length);
  const { zoomable = !plot?.isSparkline } = props;
  const zoom = useZoom(lines, chart, zoomable && !isEmpty);
  const places = useColorPlaces(props.series, lines.series.map(({ key }) => key));
  const strings = { ...CHART_STRINGS, ...STRINGS, ...props.strings };
  const words = wordsOf(state, props, strings, chart.formats, (key) => mounted.placed?.to.colors.get(key) ?? TEXT);

  const datumOf: DatumOf = ({ key, series }, i, all) => {
    const [x, y] = [series.xs[i], series.value(i)];
    const values = all.flatMap((other) => {
      const k = other.key === key ? i : seek(other.series.xs, x);
      return other.series.xs[k] === x && !Number.isNaN(other.series.value(k)) ? [[other.key, other.series.ys[k]]] : [];
    });
    const rows = () => lines.rowsOf(key, x, i - seek(series.xs, x));
    return sourced({ series: key, x, y, values: Object.fromEntries(values) }, rows, () => words.writeY(y));
  };
  const drawing = lineDrawing({
    ...props,
    ...zoom,
    hiddenGroups: lines.hiddenGroups,
    toggleGroup: lines.toggleGroup,
    hasNotices: props.zoomable !== false || typeof source === 'function',
    datumOf,
    colorsOf: (frame, room) => colorsOf(props.colors, places, datumOf, frame, room),
    pixelRatio: () => screenRatio(mounted) * (mounted.builder?.zoom ?? 1),
  });
  // A button that goes as it is pressed hands the focus to the picture.
  const pressing = (action: () => void) => (): void => {
    mounted.picture?.focus({ preventScroll: true });
    action();
  };
  const canReset = lines.isZoomed && zoomable && !isEmpty && (props.domain === undefined || props.onDomainChange);
  const list = [
    sourceError && { text: strings.failed(sourceError.message), isAlert: true, button: strings.retry, onPress: pressing(lines.reload) },
    isLoading && !isEmpty && { text: strings.loading },
    canReset && {
      text: state.data.isTime && plot && plot.width > 420 ? words.window().join(' – ') : undefined,
      button: strings.reset,
      onPress: pressing(() => lines.setDomain(null)),
    },
  ];
  return {
    animation: lines,
    check() {
      if (source != null && typeof source !== 'string' && typeof source !== 'function')
        refuse('source', 'text, or a function such as fetchSeries(url)', source);
      if (lineWidth !== undefined && !(Number.isFinite(lineWidth) && lineWidth > 0)) refuse('lineWidth', 'a number above 0', lineWidth);
    },
    drawing: { ...drawing, drag: zoom.drag, describe: words.describe },
    readPlot,
    strings: { ...strings, empty: sourceError ? '' : (isLoading && strings.loading) || strings.empty },
    summary: words.summary,
    table: words.table,
    skipped,
    isEmpty,
    isBusy: isLoading,
    source: typeof source === 'string' ? source : '',
    controls: plot && list.some(Boolean) && notices(list, plot),
    shape: { aspect: 2, minHeight: 240, maxHeight: 420 },
  };
}

/**
 * Lines, steps, areas or points, from a handful of samples to many millions. It zooms, pans and streams, and each
 * frame draws the real samples, with no spike dropped.
 */
export const AnimatedLineChart = /* @__PURE__ */ createChart(useLines as never) as <Row>(
  props: AnimatedLineChartProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
