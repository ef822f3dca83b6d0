import type { Spans } from '../axis/scale';
import { nearest, type HistogramFrame } from './frame';
import { readingOf, spanOf, unitOf, type HistogramAxis, type Reading } from './units';

export const sameReading = (a: Reading, b: Reading): boolean =>
  a.kind === b.kind && Math.abs(a.width / b.width - 1) < 1e-9;

/**
 * How a frame's heights read, and how clearly, 0..1. Half way between two bin widths a height is no count of
 * either, so the clarity is 0 and the axis is not shown.
 */
export function readFrame(frame: HistogramFrame, axis: HistogramAxis): [Reading, number] {
  const { blend, levelled } = frame;
  const histogram = nearest(frame);
  if (!histogram) return [{ kind: axis, width: 1 }, 0];
  if (levelled > 0.5) return [{ kind: 'percent', width: spanOf(histogram.cuts) }, 2 * levelled - 1];
  const reading = readingOf(histogram, axis);
  const agreement = blend.reduce(
    (sum, each) => sum + (sameReading(readingOf(each.histogram, axis), reading) ? each.weight : -each.weight),
    0,
  );
  return [reading, Math.max(agreement, 0) * (1 - 2 * levelled)];
}

/** What the axes show at the ends of a frame's view. */
export function histogramSpans(frame: HistogramFrame, axis: HistogramAxis = 'count'): Required<Spans> {
  const { x, y, width, height } = frame.view;
  const unit = unitOf(readFrame(frame, axis)[0], frame.total) || 1;
  const isLog = nearest(frame)?.scale === 'log';
  const [low, high] = [x, x + width].map((end) => (isLog ? 10 ** end : end));
  return { x: { low, high, isLog }, y: { low: y * unit, high: (y + height) * unit } };
}
