import type { TextMark } from '@aquanim/core/marks/mark';
import { inkOn } from '@aquanim/core/paint/ink';
import { BACKGROUND, MUTED, TEXT } from '@aquanim/core/paint/theme';
import type { RaceBar, RaceFrame } from '@aquanim/core/race/race-frame';
import { clamp01 } from '@aquanim/core/transition/transition';
import type { Shot } from '../chart/drawing';
import type { Course } from './course';
import { GAP, LEADING, NAME_WEIGHT, type RaceLayout } from './race-layout';
import type { Setting } from './setting';
import { spread } from './spread';

type RaceShot = Shot<RaceFrame, RaceLayout>;

/** The share of a label's arrival in which its neighbours make room, before it shows. */
const MAKE_ROOM = 0.25;

/** Whether the bar at `index` lies partly over or under a neighbour. */
export function isCrossing(bars: readonly RaceBar[], index: number, { thickness, row }: Course): boolean {
  const { rank } = bars[index];
  return Math.min(rank - (bars[index - 1]?.rank ?? -9), (bars[index + 1]?.rank ?? Infinity) - rank) * row < thickness;
}

/** Where each bar's labels go across the rows, and how clearly. Those of crossing bars keep side by side. */
function placeLabels({ frame, to: { size } }: RaceShot, course: Course, highlight: readonly string[] | undefined) {
  const { bars, edge, view } = frame;
  const { row, across } = course;
  const line = size * LEADING;
  // Where rows are thinner than text, only every so many are labelled.
  const stride = Math.ceil(line / row - 1e-6);
  const claims = bars.map(({ key, rank, pinned, opacity }) => {
    const offStride = stride > 1 && !highlight?.includes(key) ? Math.abs(rank - Math.round(rank / stride) * stride) : 0;
    return pinned ? opacity : clamp01(Math.min((edge - rank) * 2.5, 1.5 - 1.5 * offStride, opacity * 2));
  });
  const middles = bars.map(({ rank }) => across(rank + 0.5));
  const sizes = claims.map((claim) => line * Math.min(claim / MAKE_ROOM, 1));
  const slack = Math.max(line - row, 0) / 2;
  const [low, high] = [across(0) - slack, across(view.height) + Math.min(slack, 2)];
  const leash = Math.max(line, row * 0.7);
  return spread(middles, sizes, low, high).map((place, i) => {
    const nearness = place + line / 2 > high + 0.5 ? 0 : clamp01(3 - (2 * Math.abs(place - middles[i])) / leash);
    return { place, opacity: nearness * clamp01((claims[i] - MAKE_ROOM) / (1 - MAKE_ROOM)) };
  });
}

/** Moves level labels a line at a time, `direction` 1 down or -1 up, clear of those before them in the list. */
function dodge(labels: TextMark[], width: number, direction: number, limit: number): void {
  labels.forEach((label, i) => {
    const line = label.size * LEADING;
    for (const other of labels.slice(0, i)) {
      const nearness = clamp01((width + GAP - Math.abs(label.x - other.x)) / GAP);
      label.y += direction * nearness * Math.max(line - direction * (label.y - other.y), 0);
    }
    label.opacity! *= clamp01(1 - (direction * (label.y - limit)) / 2);
  });
}

/** Each bar's name and number. */
export function barLabels(shot: RaceShot, course: Course, setting: Setting): TextMark[] {
  const { frame, measure, bounds, plot, formats } = shot;
  const { size, levelWidth, isInside, shorten, writeValue } = shot.to;
  const { look, strings, isVertical } = setting;
  const { along, across, point, start, end, thickness } = course;
  const places = levelWidth ? undefined : placeLabels(shot, course, look.highlight);
  const angle = isVertical && !levelWidth ? -90 : undefined;
  const labelled: { bar: RaceBar; name: TextMark; value: TextMark }[] = [];
  frame.bars.forEach((bar, i) => {
    const { key, rank, pinned } = bar;
    const { place, opacity } = places?.[i] ?? {
      place: across(Math.min(rank, frame.view.height - 1) + 0.5),
      opacity: Math.min(bar.opacity, pinned ? 1 : (frame.edge - rank) * 2),
    };
    if (!(opacity > 0)) return;
    const isLit = look.highlight?.includes(key);
    const label = (role: string, text: string, at: number, anchor: TextMark['anchor']): TextMark => {
      const { x, y } = point(at, place);
      const fill = isLit || (role === 'label' && !look.highlight?.length) ? TEXT : MUTED;
      const isName = role === 'label';
      const weight = isName ? NAME_WEIGHT : undefined;
      return { type: 'text', role, key, text, x, y, size, fill, weight, anchor, angle, opacity, tabular: !isName };
    };
    const text = shorten(pinned && bar.place > frame.edge ? strings.pinned(formats.number(bar.place), key) : key);
    const base = along(Math.min(bar.value, 0));
    const picture = bar.image ? thickness : 0;
    // A negative bar's number stands beside the zero line, where there is always room.
    const tip = Math.max(along(Math.max(bar.value, 0)), base + picture);
    const gap = levelWidth ? 3 + (size * LEADING) / 2 : GAP;
    const value = label('value', writeValue(bar.value), tip + gap, levelWidth ? 'middle' : undefined);
    let name = label('label', text, start - gap, levelWidth ? 'middle' : 'end');
    const isOverBar = isCrossing(frame.bars, i, course) && thickness >= size;
    if (isInside) {
      const width = measure(text, size, NAME_WEIGHT);
      const afterValue = tip + 2 * GAP + measure(value.text, size, 400, true);
      if (tip - picture - base >= width + 2 * GAP && thickness >= size) {
        const fill = setting.fillOf(bar);
        name = label('label', text, tip - picture - GAP, 'end');
        if (isLit || !look.highlight?.length)
          Object.assign(name, { fill: inkOn(fill), halo: isOverBar ? fill : undefined });
      } else if (afterValue + width <= end) {
        name = label('label', text, afterValue, undefined);
        if (isOverBar) name.halo = BACKGROUND;
      } else {
        name = label('label', text, Math.max(base, start + width + GAP) - GAP, 'end');
        if (base < start + width + GAP) Object.assign(name, point(tip - picture - GAP, place), { halo: BACKGROUND });
      }
    }
    if (isOverBar) value.halo = BACKGROUND;
    if (!isVertical && tip > end - 4 * size) {
      value.x = Math.min(value.x, bounds.x + bounds.width - measure(value.text, size, 400, true));
    }
    labelled.push({ bar, name, value });
  });
  if (levelWidth) {
    const line = size * LEADING;
    const sorted = (part: 'name' | 'value', by: (bar: RaceBar) => number): TextMark[] =>
      [...labelled].sort((a, b) => by(a.bar) - by(b.bar)).map((each) => each[part]);
    dodge(
      sorted('name', (bar) => +bar.rising),
      levelWidth,
      1,
      plot.y + plot.height + 3 + 1.5 * line,
    );
    dodge(
      sorted('value', (bar) => bar.value),
      levelWidth,
      -1,
      plot.y - 3 - 1.5 * line,
    );
  }
  // Names and numbers are kept apart, so that a canvas changes font once, and SVG reorders few elements.
  return labelled.map(({ name }) => name).concat(labelled.map(({ value }) => value));
}
