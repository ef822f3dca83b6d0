import type { Rect } from '@aquanim/core/liquid';
import { useBeforePaint, useLatest } from '@aquanim/hooks/react';
import type { Point } from '../page/page';
import { isOnButton, pointIn } from './events';

/** What was at pixel `p` goes to `at + (p - at) * scale + (dx, dy)`. */
export interface Move {
  at: Point;
  scale: number;
  dx: number;
  dy: number;
}

/** What a chart does when the reader pans or zooms. Points are in the pixels of its layout. */
export interface Gestures {
  /** Whether a drag from here pans. If not, it is left to `Drawing.drag`. */
  pans(point: Point, event: PointerEvent): boolean;
  /** The change since the last call. One that `isHeld` should show at once; one from a key may be animated. */
  move(move: Move, isHeld: boolean): void;
  /** The hand has let go, or the wheel has come to rest. */
  release(): void;
  /** A double click, or the key 0. */
  reset(): void;
}

/** What gestures need of a mounted chart. */
interface GestureHost {
  picture?: HTMLElement;
  builder?: { zoom: number };
  placed?: { plot: Rect };
  cursor: { target?: { box: Rect }; leave(): void };
  subscribe(listener: () => void): () => void;
}

/** A little under the cursor's, so that a pan begins before a drag would. */
const SLOP = { mouse: 3, touch: 12 };
const WHEEL_REST_MS = 200;
/** A key's scale, and its shift as a share of the plot. */
const KEYS: Record<string, [number, number?, number?]> = { '+': [2], '=': [2], '-': [0.5] };
const SHIFT_KEYS: typeof KEYS = {
  ArrowLeft: [1, 0.25],
  ArrowRight: [1, -0.25],
  ArrowUp: [1, 0, 0.25],
  ArrowDown: [1, 0, -0.25],
};

/** Pans and zooms a chart by drag, pinch, ctrl or meta with the wheel, and keys. The bare wheel is left to the page. */
export function useGestures(mounted: GestureHost, gestures: Gestures | undefined): void {
  const latest = useLatest(gestures);
  // The picture is attached later in the commit than this effect runs, so listening may have to wait for its first painting.
  useBeforePaint(() => {
    let stop: (() => void) | undefined;
    const start = (): void => void (stop ??= mounted.picture && listen(mounted, () => latest.current!));
    if (!gestures) return;
    start();
    const unsubscribe = mounted.subscribe(start);
    return () => {
      unsubscribe();
      stop?.();
    };
  }, [mounted, latest, !gestures]);
}

function listen(mounted: GestureHost, chart: () => Gestures): () => void {
  const { cursor } = mounted;
  const picture = mounted.picture!;
  const pointers = new Map<number, Point>();
  let [pans, isMoving, pinched] = [false, false, 1];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const pointOf = (event: MouseEvent): Point => pointIn(picture, event, mounted.builder?.zoom);
  function spin(event: MouseEvent, scale: number): void {
    event.preventDefault();
    chart().move({ at: pointOf(event), scale, dx: 0, dy: 0 }, true);
    clearTimeout(timer);
    timer = setTimeout(() => chart().release(), WHEEL_REST_MS);
  }
  function lift({ pointerId }: PointerEvent): void {
    if (!pointers.delete(pointerId) || pointers.size || !isMoving) return;
    isMoving = false;
    chart().release();
  }

  const listeners: Record<string, (event: never) => unknown> = {
    pointerdown(event: PointerEvent) {
      if (event.button || isOnButton(event)) return;
      if (event.isPrimary) pointers.clear();
      pointers.set(event.pointerId, pointOf(event));
      pans = pointers.size > 1 || chart().pans(pointOf(event), event);
      if (pointers.size > 1) event.stopImmediatePropagation();
    },
    pointermove(event: PointerEvent) {
      const { pointerId, pointerType } = event;
      const last = pointers.get(pointerId);
      if (!last || !pans) return;
      const now = pointOf(event);
      const other = [...pointers.values()].find((point) => point !== last);
      const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y) || 1;
      if (!isMoving && !other && distance(last, now) < SLOP[pointerType === 'touch' ? 'touch' : 'mouse']) return;
      if (!isMoving) cursor.leave();
      isMoving = true;
      event.stopImmediatePropagation();
      if (event.isTrusted) picture.setPointerCapture(pointerId);
      pointers.set(pointerId, now);
      // The point between two fingers moves half as far as the one that moved.
      const { x, y } = other ?? last;
      const at = { x: (last.x + x) / 2, y: (last.y + y) / 2 };
      const scale = other ? distance(now, other) / distance(last, other) : 1;
      chart().move({ at, scale, dx: (now.x - last.x) / pointers.size, dy: (now.y - last.y) / pointers.size }, true);
    },
    pointerup: lift,
    pointercancel: lift,
    pointerleave: (event: PointerEvent) => isMoving || lift(event),
    // Otherwise two fingers that drift up or down would scroll the page.
    touchmove: (event: TouchEvent) => pointers.size > 1 && event.cancelable && event.preventDefault(),
    // A pinch on a trackpad comes as a wheel with ctrl, in small steps. A mouse's notch is cut down to size.
    wheel: (event: WheelEvent) =>
      (event.ctrlKey || event.metaKey) &&
      spin(event, Math.exp(-Math.max(-30, Math.min(event.deltaY * (event.deltaMode ? 30 : 1), 30)) / 100)),
    // Safari has events of its own for that pinch.
    gesturestart: () => (pinched = 1),
    gesturechange(event: MouseEvent & { scale: number }) {
      if (!pointers.size) spin(event, event.scale / pinched);
      pinched = event.scale;
    },
    dblclick: (event: MouseEvent) => isOnButton(event) || chart().reset(),
    keydown(event: KeyboardEvent) {
      const { key } = event;
      const [scale, across = 0, down = 0] = KEYS[key] ?? ((event.shiftKey && SHIFT_KEYS[key]) || []);
      const plot = mounted.placed?.plot;
      if (!plot || !(scale || key === '0') || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const { x, y, width, height } = cursor.target?.box ?? plot;
      const at = { x: x + width / 2, y: y + height / 2 };
      if (scale) chart().move({ at, scale, dx: across * plot.width, dy: down * plot.height }, false);
      else chart().reset();
    },
  };
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type in listeners)
      picture[method](type, listeners[type] as EventListener, { capture: true, passive: false });
  };
  each('addEventListener');
  picture.style.touchAction = 'pan-y';
  return () => {
    each('removeEventListener');
    clearTimeout(timer);
  };
}
