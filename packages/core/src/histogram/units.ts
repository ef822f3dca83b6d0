import { DAY, SECOND } from '../time/calendar';

/** What the y axis reads as. The geometry is always density. */
export type HistogramAxis = 'count' | 'density' | 'percent';

/** One way to read a height. Its numbers are density × `width`, and × the total too for counts. */
export interface Reading {
  kind: HistogramAxis;
  width: number;
  /** Set where `width` is a unit of time, not a bin's width. */
  per?: 'second' | 'day';
}

export const spanOf = (cuts: readonly number[]): number => cuts[cuts.length - 1] - cuts[0];

export function readingOf(
  { binWidth, dates, cuts }: { binWidth: number; dates?: boolean; cuts: readonly number[] },
  axis: HistogramAxis,
): Reading {
  if (binWidth && axis !== 'density') return { kind: axis, width: binWidth };
  if (!dates) return { kind: 'density', width: 1 };
  // A density per millisecond means nothing to a reader, so months of unequal length read as so many a day.
  return spanOf(cuts) > DAY ? { kind: axis, width: DAY, per: 'day' } : { kind: axis, width: SECOND, per: 'second' };
}

/** The number on the axis for a density of 1. */
export const unitOf = ({ kind, width }: Reading, total: number): number => (kind === 'count' ? width * total : width);
