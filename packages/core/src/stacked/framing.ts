import type { Spans } from '../axis/scale';
import { multiple, roundStep } from '../format/ticks';
import { boundsOf, type Rect } from '../liquid/rect';
import type { StackedFrame, StackedScope } from './frame';
import type { Picture } from './pose';
import type { FullState } from './state';

/** A view, and what the margins around it must hold. */
export interface Framing {
  view: Rect;
  scope: StackedScope;
}

/** The value axis's two ends, rounded outwards from zero, in data units. */
function reachOf({ liquids, unit }: Picture): number[] {
  let [low, high] = [0, 0];
  for (const { rects } of liquids) {
    for (const { y, height } of rects) [low, high] = [Math.min(low, y), Math.max(high, y + height)];
  }
  if (low === high) return [0, 0];
  const step = roundStep((high - low) / unit, 7);
  const rounded = (length: number): number => multiple(Math.ceil(length / unit / step - 1e-10), step) * unit;
  return [0 - rounded(-low), rounded(high)];
}

/** That reach, with the ends that are set by the first state whose axis reads as the picture's does. */
function limitedReach(picture: Picture, states: readonly FullState[]): number[] {
  const { isShare, unit } = picture;
  const reach = reachOf(picture);
  const domain = states.find(({ layout }) => (layout === 'percent') === isShare)?.domain ?? [];
  // No bar is longer than 100%, so a domain that was meant for values leaves shares in sight.
  const [start, end] = domain.map((value) =>
    value === null ? value : unit * (isShare ? Math.max(-1, Math.min(value, 1)) : value),
  );
  const [low, high] = [start ?? reach[0], end ?? reach[1]];
  if (low < high) return [low, high];
  const length = reach[1] - reach[0] || unit;
  return start != null ? [low, low + length] : end != null ? [high - length, high] : reach;
}

/** What the value axis reads at its two ends, free of rounding errors so that equal ranges get equal ticks. */
function rangeOf(start: number, length: number, unit: number): number[] {
  return [start, start + length].map((end) => Number((end / unit).toPrecision(12)));
}

/** What the value axis shows at the ends of a frame's view. */
export function stackedSpans({ view, unit, orientation }: StackedFrame): Spans {
  const isUpright = orientation === 'vertical';
  const [low, high] = isUpright ? rangeOf(view.y, view.height, unit) : rangeOf(view.x, view.width, unit);
  return { [isUpright ? 'y' : 'x']: { low, high } };
}

/** The one framing that holds all of `pictures`, which show the named categories and series. */
export function framingOf(
  pictures: readonly Picture[],
  names: Omit<StackedScope, 'ranges'>,
  states: readonly FullState[],
): Framing {
  const { x, y, width, height } = boundsOf(
    pictures.map((picture) => {
      const [low, high] = limitedReach(picture, states);
      return { x: picture.left, y: low, width: picture.right - picture.left, height: high - low };
    }),
  );
  const view = { x, y, width: width || 1, height: height || pictures[0].unit };
  const ranges = [...new Set(pictures.map(({ unit }) => unit))].map((unit) => rangeOf(view.y, view.height, unit));
  return { view, scope: { categories: names.categories, series: names.series, dates: names.dates, ranges } };
}

/** A picture in its framing. */
export function frameOf(
  { liquids, categories, series, unit, isShare }: Picture,
  { view, scope }: Framing,
): StackedFrame {
  const byName = new Map(series.map((each) => [each.name, each]));
  const legend = scope.series.map((name) => byName.get(name)!);
  return { view, liquids, orientation: 'vertical', categories, series: legend, unit, isShare, scope };
}
