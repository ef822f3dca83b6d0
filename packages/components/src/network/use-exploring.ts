import { contains } from '@aquanim/core/liquid';
import type { FullFrame, NetworkZoom, Reader } from '@aquanim/core/network';
import type { ChartContext } from '@aquanim/engine/chart';
import type { Drawing } from '@aquanim/engine/drawing';
import { useGestures, type Move } from '@aquanim/engine/input';
import { readerOf, type NetworkFrames } from '@aquanim/hooks/network';
import { useBeforePaint, useSync } from '@aquanim/hooks/react';
import { useState } from 'react';
import type { DrawingOptions } from './drawing';
import type { NetworkLayout } from './layout';
import type { AnimatedNetworkProps, NetworkDatum } from './props';
import { indexIn, nodeAt, pixelsIn, type Placed, type Walk } from './targets';

export interface Exploring
  extends
    Pick<Drawing<FullFrame, NetworkLayout, NetworkDatum>, 'drag' | 'press' | 'key'>,
    Pick<DrawingOptions, 'attention'> {
  walk: Walk;
  /** Multiplies the scale, about the middle. 0 shows the whole network. */
  zoomBy(scale: number): void;
}

/** What the reader's hand is doing, between renders. */
interface Hand extends Omit<Walk, 'reach'>, Reader {
  /** The zoom after the last gesture, which a render may have yet to bring. */
  zoom?: NetworkZoom | null;
  /** The node that is being dragged, where it began and where it is. */
  held?: { key: string; start: number[]; now?: number[] };
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Pan and zoom, dragging and pinning, selection, and the keys. */
export function useExploring(
  network: NetworkFrames,
  { zoomable = true, draggable = true, syncId }: AnimatedNetworkProps<unknown, unknown>,
  { mounted }: ChartContext<FullFrame, NetworkLayout, NetworkDatum>,
): Exploring {
  const { state, pin, unpin, setSelection, regions, setRegions } = network;
  const { cursor } = mounted;
  const { bounds } = state.scene;
  const selection = network.selection ?? [];
  const [hand] = useState<Hand & Partial<Walk>>(() => ({ ...readerOf(() => mounted.paint()), setRegions }));
  useBeforePaint(() => void Object.assign(hand, { zoom: network.zoom, regions }));
  const brush = state.scene.props.brush == null ? undefined : state.scene.tools.find((tool) => tool.brush)?.brush;
  const share = useSync<[NetworkZoom | null, boolean?]>(syncId, 'zoom', (message) => network.setZoom(...message));
  const isPinned = (key?: string): boolean => state.pinned.includes(state.scene.network.graph.index.get(key!)!);

  function setZoom(zoom: NetworkZoom | null, isHeld?: boolean): void {
    network.setZoom((hand.zoom = zoom), isHeld);
    share([zoom, isHeld]);
  }
  function move({ at, scale, dx, dy }: Move, isHeld?: boolean): void {
    const { plot } = mounted.placed!;
    const last = hand.zoom ?? { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2, scale: 1 };
    const next = clamp(last.scale * scale, 0.5, 8 + 2 * Math.sqrt(state.xs.length));
    const fit = Math.min(plot.width / bounds.width, plot.height / bounds.height);
    const [across, down] = [at.x - plot.x - plot.width / 2, at.y - plot.y - plot.height / 2];
    // The middle stays over the network, so that the reader cannot lose it.
    const x = clamp(last.x + (across / last.scale - (across + dx) / next) / fit, bounds.x, bounds.x + bounds.width);
    const y = clamp(last.y - (down / last.scale - (down + dy) / next) / fit, bounds.y, bounds.y + bounds.height);
    setZoom({ x, y, scale: next }, isHeld);
  }
  /** In a crowd there is a node under every point, so a drag pans, unless that node is selected. */
  function grabbed(placed: Placed, point: Move['at']): number {
    const i = draggable ? nodeAt(placed, point) : -1;
    return placed.to.isCrowded && zoomable && !state.selected.includes(i) ? -1 : i;
  }
  useGestures(
    mounted,
    zoomable && state.xs.length > 0
      ? {
          pans: (point, { shiftKey }) => (brush ? shiftKey : !!mounted.placed && grabbed(mounted.placed, point) < 0),
          move,
          release() {},
          reset: () => (isPinned(cursor.target?.key) && cursor.pointer ? unpin(cursor.target!.key) : setZoom(null)),
        }
      : undefined,
  );

  return {
    attention: () => ({
      pointer: hand.held ? undefined : cursor.pointer,
      focus: cursor.pointer ? undefined : cursor.key,
      held: hand.held?.key,
      reader: hand,
    }),
    walk: Object.assign(hand, {
      reach(placed: Placed, i: number) {
        const { xs, ys, clip } = pixelsIn(placed);
        if (!contains(clip, xs[i], ys[i])) setZoom({ x: state.xs[i], y: state.ys[i], scale: state.scale });
      },
    }),
    zoomBy(scale) {
      const { x, y, width, height } = mounted.placed!.plot;
      if (scale) move({ at: { x: x + width / 2, y: y + height / 2 }, scale, dx: 0, dy: 0 });
      else setZoom(null);
    },
    drag:
      draggable || brush
        ? (placed, start, { x, y }, isDone) => {
            if (brush) return brush.drag(placed, hand, start, { x, y }, isDone);
            const { frame, plot } = placed;
            const i = hand.held ? -1 : grabbed(placed, start);
            if (i >= 0) hand.held = { key: frame.keys[i], start: [frame.to.xs[i], frame.to.ys[i]] };
            const { held } = hand;
            if (!held) return;
            const { clip } = pixelsIn(placed);
            const step = frame.view.width / plot.width;
            if (isDone) hand.held = undefined;
            if (!isDone || !held.now)
              held.now = [
                held.start[0] + (clamp(x, clip.x, clip.x + clip.width) - start.x) * step,
                held.start[1] - (clamp(y, clip.y, clip.y + clip.height) - start.y) * step,
              ];
            pin(held.key, held.now[0], held.now[1], !isDone);
          }
        : undefined,
    press(datum, { shiftKey, ctrlKey, metaKey }) {
      if (brush?.press(mounted.placed!, hand, cursor.pointer)) return;
      const kept = shiftKey || ctrlKey || metaKey ? selection : selection.length === 1 && datum ? selection : [];
      const others = kept.filter((key) => key !== datum?.key && (shiftKey || ctrlKey || metaKey));
      const next = datum && !kept.includes(datum.key) ? [...others, datum.key] : others;
      setSelection(next.length > 0 ? next : null);
    },
    key({ key }, datum, step) {
      const by = { PageDown: 1, PageUp: -1, n: 1, N: -1 }[key];
      const i = mounted.placed ? indexIn(mounted.placed.frame, datum?.key) : -1;
      if (by) {
        hand.turn = { by, isRound: key.length === 1 };
        step('first');
        hand.turn = undefined;
      } else if (/^p$/i.test(key) && draggable && i >= 0) {
        if (isPinned(datum!.key)) unpin(datum!.key);
        else pin(datum!.key, state.xs[i], state.ys[i]);
      } else if (key === 'Escape' && selection.length > 0) setSelection(null);
      else return !!brush?.key(mounted.placed!, hand, key, i);
      return true;
    },
  };
}
