import { MUTED, splitColors, TEXT } from '@aquanim/core/paint';
import type { SharesFrame } from '@aquanim/core/shares';
import { plotIn, type Layout, type Room } from '@aquanim/engine/drawing';
import { hidingEntry, layoutLegend, type Legend } from '@aquanim/engine/marks';
import { fitText } from '@aquanim/engine/text';
import type { HiddenGroups } from '@aquanim/hooks/react';
import { fillsOf } from '@aquanim/hooks/shares';
import type { AnimatedSharesProps } from './props';
import type { SharesStrings } from './strings';

export interface SharesChartLayout extends Layout {
  /** The legend, or in an open group the breadcrumb. */
  legend: Legend;
  /** A scheme's colours for the real page, which the hook does not see. */
  fills?: Map<string, string>;
}

export interface Options
  extends HiddenGroups, Pick<AnimatedSharesProps<unknown>, 'legend' | 'labels' | 'colors' | 'formatValue' | 'top'> {
  strings: SharesStrings;
  places: ReadonlyMap<string, number>;
  path: readonly string[];
  setPath(path: readonly string[]): void;
}

function breadcrumb({ path }: SharesFrame, { bounds, measure, nameOf }: Room, { strings, setPath }: Options): Legend {
  const crumbs: Legend = { height: 0, marks: [], buttons: [] };
  let x = 1;
  [strings.all, ...path.map(nameOf)].forEach((label, i) => {
    const isLast = i === path.length;
    const weight = isLast ? 600 : 400;
    const room = (bounds.width - x) / (path.length + 1 - i) - 16;
    const text = fitText(label, room, measure, 13, weight) + (isLast ? '' : ' ›');
    const width = measure(text, 13, weight) + 5;
    const key = `/${i}`;
    const y = bounds.y;
    crumbs.marks.push({
      type: 'text',
      role: 'legend',
      key,
      text,
      x,
      y: y + 12,
      size: 13,
      weight,
      fill: isLast ? TEXT : MUTED,
    });
    if (!isLast)
      crumbs.buttons.push({ key, label, box: { x, y, width, height: 24 }, onPress: () => setPath(path.slice(0, i)) });
    x += width;
  });
  return crumbs;
}

export function layoutShares(frame: SharesFrame, room: Room, options: Options): SharesChartLayout {
  const { bounds } = room;
  const { length } = frame.legend;
  const { legend: hasLegend = length > 1 && length < 13, places } = options;
  const [scheme] = splitColors(options.colors);
  const fills = typeof scheme === 'function' ? fillsOf(scheme, places, [...places.keys()], room.resolve) : undefined;
  const entries = (hasLegend ? frame.legend : []).map(({ name, fill }) =>
    hidingEntry(name, fills?.get(name) ?? fill, options),
  );
  let legend = layoutLegend(entries, room);
  // The breadcrumb takes the room of a legend of one or two rows, so that the plot stays still.
  if (frame.path[0] && !room.isSparkline)
    legend = { ...breadcrumb(frame, room, options), height: legend.height && legend.height < 60 ? legend.height : 26 };
  const plot = plotIn(room, { ...bounds, y: bounds.y + legend.height, height: bounds.height - legend.height });
  return { plot, legend, buttons: legend.buttons, fills };
}
