import { useDraggable } from '@dnd-kit/core';
import { useId, useRef, type CSSProperties, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Span } from '../model/tracks';
import { STARTS, timeText } from '../model/words';
import { startFor, type Drag } from './drag';
import { placingAt, tidy, type Placing } from './placing';

interface TimeBarProps {
  label: string;
  /** The milliseconds across the lane. */
  scale: number;
  span: Span;
  placing: Placing;
  previous?: Span;
  /** The start of what holds it. */
  origin: number;
  /** Changes with one tag are undone together. */
  onPlace(placing: Placing, tag?: string): void;
  /** Left out, the bar's length follows from others. */
  onResize?(length: number, tag?: string): void;
  /** The gap comes from a field, so only `start` can be set here. */
  isGapBound?: boolean;
  /** Drawn in the lane, behind the bar. */
  children?: ReactNode;
}

const SNAP_PIXELS = 10;
const SHORTEST_MS = 10;
const KEY_STEPS: Record<string, number> = {
  ArrowRight: 10,
  ArrowUp: 10,
  ArrowLeft: -10,
  ArrowDown: -10,
  PageUp: 500,
  PageDown: -500,
};

export const spanStyle = ({ start, end }: Span, scale: number): CSSProperties => ({
  left: `${(100 * start) / scale}%`,
  width: `${(100 * (end - start)) / scale}%`,
});

const placingText = ({ start, gap }: Placing): string =>
  STARTS[start] + (gap ? ` ${gap < 0 ? '−' : '+'} ${timeText(Math.abs(gap))}` : '');

/** A bar in a lane of time. Its body is dragged to "with" or "after", its left end to a delay, and its right to a length. */
export function TimeBar(props: TimeBarProps): ReactElement {
  const { label, scale, span, placing, previous, origin, onPlace, onResize, isGapBound, children } = props;
  const id = useId();
  const lane = useRef<HTMLDivElement>(null);
  const length = span.end - span.start;
  const msOf = (pixels: number): number => (pixels * scale) / (lane.current?.clientWidth || 1);
  // Nothing starts before what holds it.
  const leastGap = Math.min(placing.gap - (span.start - origin), placing.gap);
  const delayed = (by: number): Placing => ({
    ...placing,
    gap: Math.max(+(placing.gap + by).toFixed(2), Math.round(leastGap)),
  });
  const resized = (by: number): number => Math.max(Math.round(length + by), SHORTEST_MS);
  const dropped = (x: number): Placing =>
    placingAt(span.start + msOf(x), placing.start, previous, origin, msOf(SNAP_PIXELS));

  const dragOf = (part: string, onDrop: (x: number) => void) => ({
    id: id + part,
    data: { onDrop: ({ delta }) => onDrop(delta.x) } satisfies Drag,
  });
  const body = useDraggable(dragOf('body', (x) => onPlace(dropped(x))));
  const left = useDraggable(dragOf('left', (x) => onPlace(delayed(tidy(msOf(x))))));
  const right = useDraggable(dragOf('right', (x) => onResize!(resized(tidy(msOf(x))))));

  const shown = body.transform
    ? dropped(body.transform.x)
    : left.transform
      ? delayed(tidy(msOf(left.transform.x)))
      : placing;
  const shownLength = right.transform ? resized(tidy(msOf(right.transform.x))) : length;
  const anchor =
    !previous || shown.start === 'absolute' ? origin : shown.start === 'after previous' ? previous.end : previous.start;
  const start = shown === placing ? span.start : Math.max(anchor + shown.gap, origin);

  const onKeyDown = (nudge: (by: number, tag: string) => void) => (event: KeyboardEvent) => {
    const start = startFor(event);
    if (start) onPlace({ start, gap: 0 });
    else if (event.key in KEY_STEPS)
      nudge(KEY_STEPS[event.key] * (event.shiftKey ? 10 : 1), id + event.currentTarget.className);
    else return;
    event.preventDefault();
  };
  return (
    <div className="lane" ref={lane}>
      {children}
      {body.isDragging && previous && <i className="snaps" style={spanStyle(previous, scale)} />}
      <div className="bar" style={spanStyle({ start, end: start + shownLength }, scale)}>
        <div className="body" ref={body.setNodeRef} {...body.listeners}>
          <span>{timeText(shownLength)}</span>
        </div>
        {!isGapBound && (
          <div
            className="end left"
            ref={left.setNodeRef}
            {...left.listeners}
            role="slider"
            tabIndex={0}
            aria-label={`Delay of ${label}`}
            aria-valuenow={placing.gap}
            aria-valuemin={leastGap}
            aria-valuemax={placing.gap + scale}
            aria-valuetext={placingText(placing)}
            onKeyDown={onKeyDown((by, tag) => onPlace(delayed(by), tag))}
          />
        )}
        <output className="tip left" aria-hidden data-shown={body.isDragging || left.isDragging || undefined}>
          {placingText(shown)}
        </output>
        {onResize && (
          <div
            className="end right"
            ref={right.setNodeRef}
            {...right.listeners}
            role="slider"
            tabIndex={0}
            aria-label={`Duration of ${label}`}
            aria-valuenow={length}
            aria-valuemin={0}
            aria-valuemax={length + scale}
            aria-valuetext={timeText(length)}
            onKeyDown={onKeyDown((by, tag) => onResize(resized(by), tag))}
          />
        )}
        <output className="tip right" aria-hidden data-shown={right.isDragging || undefined}>
          {timeText(shownLength)}
        </output>
      </div>
    </div>
  );
}
