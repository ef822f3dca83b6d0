import { nearest, type Histogram, type HistogramFrame } from '@aquanim/core/histogram';
import { DAY, SECOND } from '@aquanim/core/time';
import type { HistogramStrings } from './strings';

/** What the y axis reads as. The geometry is always density. */
export type HistogramAxis = 'count' | 'density' | 'percent';

/** One way to read a height. Its numbers are density × `width`, and × the total too for counts. */
export interface Reading {
  kind: HistogramAxis;
  width: number;
  /** Set where `width` is a unit of time, not a bin's width. */
  per?: 'second' | 'day';
}

function readingOf({ binWidth, dates, view }: Histogram, axis: HistogramAxis): Reading {
  if (binWidth && axis !== 'density') return { kind: axis, width: binWidth };
  if (!dates) return { kind: 'density', width: 1 };
  // A density per millisecond means nothing to a reader, so months of unequal length read as so many a day.
  return view.width > DAY ? { kind: axis, width: DAY, per: 'day' } : { kind: axis, width: SECOND, per: 'second' };
}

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
  if (levelled > 0.5) return [{ kind: 'percent', width: histogram.view.width }, 2 * levelled - 1];
  const reading = readingOf(histogram, axis);
  const agreement = blend.reduce(
    (sum, each) => sum + (sameReading(readingOf(each.histogram, axis), reading) ? each.weight : -each.weight),
    0,
  );
  return [reading, Math.max(agreement, 0) * (1 - 2 * levelled)];
}

/** The number on the axis for a density of 1. */
export function unitOf({ kind, width }: Reading, { total }: HistogramFrame): number {
  return kind === 'count' ? width * total : width;
}

export function titleOf({ kind, per }: Reading, strings: HistogramStrings): string {
  const quantity = strings[kind === 'percent' ? 'share' : kind];
  return per ? strings.perTime(quantity, per) : quantity;
}
