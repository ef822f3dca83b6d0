import { binAt, binsIn, nearest, placeIn, type HistogramFrame } from '@aquanim/core/histogram';
import type { Mark } from '@aquanim/core/marks';
import { SELECTED } from '@aquanim/core/paint';
import type { Direction, Drawing } from '@aquanim/engine/drawing';
import type { HistogramFrames } from '@aquanim/hooks/histogram';
import type { PlacedHistogram } from './axis-marks';
import type { Bin } from './describe';
import type { HistogramLayout } from './layout';

const MOVES: Record<string, Direction> = { ArrowLeft: 'left', ArrowRight: 'right', Home: 'first', End: 'last' };

/** The place under a pixel, in the frame's units. */
export function valueAt({ frame: { view }, plot }: PlacedHistogram, pixel: number): number {
  return view.x + ((pixel - plot.x) / plot.width) * view.width;
}

/** A band behind the selected bins, which also shows those that are empty. A range that holds no bin is shown as it is. */
export function bandMarks({ frame, plot, x }: PlacedHistogram): Mark[] {
  return frame.blend.flatMap(({ histogram, weight }, i): Mark[] => {
    const { selection } = histogram;
    if (!selection) return [];
    const [first, last] = binsIn(histogram, selection);
    const ends = first > last ? selection : [histogram.edges[first], histogram.edges[last + 1]];
    const [left, right] = ends.map((end) =>
      Math.max(plot.x, Math.min(x(placeIn(histogram, end)), plot.x + plot.width)),
    );
    const box = { ...plot, x: left, width: right - left };
    const opacity = 0.13 * weight * (1 - frame.levelled);
    return [{ ...box, type: 'rect', role: 'guide', key: `band ${i}`, fill: SELECTED, opacity }];
  });
}

/** Selection by pointer and keyboard. It snaps to edges, so the range that is reported is the one that is coloured. */
export function selecting({
  histogram,
  selection,
  setSelection,
}: HistogramFrames): Pick<Drawing<HistogramFrame, HistogramLayout, Bin>, 'drag' | 'press' | 'key'> {
  return {
    drag(placed, start, now, isDone) {
      const { edges, cuts } = nearest(placed.frame) ?? histogram;
      const ends = [start, now].map((point) => binAt(cuts, valueAt(placed, point.x)));
      setSelection([edges[Math.min(...ends)], edges[Math.max(...ends) + 1]], { dragging: !isDone });
    },
    press: (bin) => setSelection(bin && !bin.selected ? [bin.low, bin.high] : null),
    key(event, bin, move) {
      if (event.key === 'Escape' && selection) {
        setSelection(null);
        return true;
      }
      if (!event.shiftKey || !MOVES[event.key]) return false;
      const next = move(MOVES[event.key]);
      if (!next) return true;
      // As in text, the end of the selection that has the focus moves, and the other stays.
      const [first, last] = selection ? binsIn(histogram, selection) : [-1, -1];
      const { index } = bin ?? next;
      const anchor = Math.min(index === last ? first : index === first ? last : index, histogram.counts.length - 1);
      const { edges } = histogram;
      setSelection([Math.min(edges[anchor], next.low), Math.max(edges[anchor + 1], next.high)]);
      return true;
    },
  };
}
