'use client';

// `useNetwork` drives this chart, as `useNetworkFrames`: the same hook without its @visx/scale scales.
import type { FullFrame, Network, NetworkNode } from '@aquanim/core/network';
import { fetchBulkPainter } from '@aquanim/engine/bulk';
import { CaptureContext } from '@aquanim/engine/capture';
import { createLeanChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { iconButton } from '@aquanim/engine/input';
import { useNetworkFrames } from '@aquanim/hooks/network';
import { useColorPlaces } from '@aquanim/hooks/react';
import { useContext, useEffect, useState, type ReactElement, type RefAttributes } from 'react';
import { wordsOf } from './describe';
import { networkDrawing } from './drawing';
import type { NetworkLayout } from './layout';
import type { AnimatedNetworkProps, NetworkDatum } from './props';
import { STRINGS } from './strings';
import { nodeTargets } from './targets';
import { useExploring } from './use-exploring';

function useNetworkChart(
  props: AnimatedNetworkProps<unknown, unknown>,
  chart: ChartContext<FullFrame, NetworkLayout, NetworkDatum>,
): ChartSpec<FullFrame, NetworkLayout, NetworkDatum> {
  const { controls = true, zoomable = true, height } = props;
  const frames = useNetworkFrames({ ...props, ...chart.options }, useContext(CaptureContext)?.tools);
  const { network, state, isWaiting, layoutProgress } = frames;
  const strings = { ...STRINGS, ...props.strings };
  if (props.brush != null) strings.instructions += strings.brushing;
  const words = wordsOf(network, props, strings, chart.formats, state.scene);
  const { attention, walk, zoomBy, ...handlers } = useExploring(frames, props, chart);
  // A picture that is leaving keeps its colours, though `color` now names another field.
  const [places] = useState(() => new WeakMap<Network, ReadonlyMap<string, number>>());
  const newest = useColorPlaces(props.color, network.groups);
  if (!places.has(network)) places.set(network, newest);
  const placesOf = (each: Network) => places.get(each) ?? newest;
  const isBusy = isWaiting || layoutProgress !== undefined;
  // The painters' code comes while the layout is worked out.
  useEffect(() => {
    if (!isBusy) return;
    chart.mounted.settings?.fetchParts?.();
    fetchBulkPainter();
  }, [isBusy, chart.mounted]);
  const status = strings.layingOut(layoutProgress === undefined ? '' : chart.formats.percent(layoutProgress)).trim();
  const isEmpty = network.graph.size === 0;
  const hasControls = controls && !(typeof height === 'number' && height <= 80);
  const button = (label: string, icon: string, scale: number, isOn: unknown) =>
    zoomable && iconButton(label, icon, isOn ? () => zoomBy(scale) : undefined);
  return {
    animation: frames,
    drawing: {
      ...networkDrawing({ ...props, ...words, strings, hiding: frames, placesOf, attention }),
      ...handlers,
      targets: nodeTargets(words.datumOf, walk),
      describe: words.describe,
    },
    strings: isWaiting ? { ...strings, empty: status } : strings,
    summary: words.summary,
    table: words.table,
    skipped: network.skipped,
    source: props.sourceNote ?? '',
    isEmpty,
    isBusy,
    controls: (
      <div style={{ display: 'flex', alignItems: 'center', gap: 2, position: 'relative' }}>
        {hasControls && button(strings.zoomIn, 'M3.5 8h9M8 3.5v9', 2, !isEmpty)}
        {hasControls && button(strings.zoomOut, 'M3.5 8h9', 0.5, !isEmpty)}
        {hasControls && button(strings.fit, 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3', 0, frames.zoom)}
        {hasControls &&
          state.pinned.length > 0 &&
          iconButton(strings.unpin, 'M6 3h4v4l2 2.5H4L6 7V3M8 10v4M2 2l12 12', () => frames.unpin())}
        {layoutProgress !== undefined && (
          <progress
            aria-label={status}
            value={layoutProgress}
            style={{ position: 'absolute', right: 0, bottom: 8, width: 120, height: 12 }}
          />
        )}
      </div>
    ),
  };
}

/** Nodes and the edges between them. Each change of layout or of data is one planned move, with no jiggling. */
export const AnimatedNetwork = /* @__PURE__ */ createLeanChart(useNetworkChart as never) as <Edge, Node = NetworkNode>(
  props: AnimatedNetworkProps<Edge, Node> & RefAttributes<HTMLDivElement>,
) => ReactElement;
