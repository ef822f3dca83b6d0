import { DEFAULT_SIZE, type Moment } from '@aquanim/hooks/clock';
import { attempt } from '@aquanim/hooks/react';
import { useContext, useState, useSyncExternalStore } from 'react';
import { CaptureContext } from '../capture/capture';
import type { Layout } from '../drawing/drawing';
import type { ChartProps } from '../drawing/props';
import type { Surface } from '../live/layers';
import { fontSizeOf, pixelsOf } from '../page/sizing';
import { svgMarkup } from '../paint/svg-markup';
import { estimateWidth } from '../text/measure';
import type { ChartContext } from './spec';
import type { Shown } from './use-content';

const neverChanges = () => (): void => {};

/** What a chart draws before it is on a page. */
interface Unmounted<F, L extends Layout, D> {
  size: { width: number; height: number };
  /** The marks as SVG text, for a server's render and the one that hydrates it. */
  markup?: { __html: string };
  /** What drawing those threw. */
  error?: Error;
  surface(): Surface<F, L, D>;
}

/** Draws a chart where there is no page to paint on: for a server, and for a capture, to which it hands the chart. */
export function useUnmounted<F, L extends Layout, D>(
  props: ChartProps<F, D>,
  { options }: ChartContext<F, L, D>,
  moment: Moment<F>,
  { content, summary, error }: Shown<F, L, D>,
  name: string,
): Unmounted<F, L, D> {
  const capture = useContext(CaptureContext);
  const width = capture?.width ?? pixelsOf(props.width) ?? DEFAULT_SIZE.width;
  const height = capture?.height ?? pixelsOf(props.height) ?? DEFAULT_SIZE.height;
  const build = () =>
    new options.MarkBuilder(
      content!,
      width,
      height,
      capture?.measure ?? estimateWidth,
      capture?.resolve,
      capture?.fontSize ?? fontSizeOf(props.style?.['--aquanim-font-size']),
    );
  const isServerRender = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  // After the first render the painters own the svg, so React must never see this change.
  const [served] = useState(() =>
    attempt(() => (isServerRender && content && !capture ? { __html: svgMarkup(build().marks(moment)) } : undefined)),
  );
  capture?.receive(error ?? capture.read(build(), moment, props, name, summary!));
  return {
    size: { width, height },
    markup: served.value,
    error: isServerRender ? served.error : undefined,
    surface() {
      const builder = build();
      return { builder, placed: builder.place(moment) };
    },
  };
}
