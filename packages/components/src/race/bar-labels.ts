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

/** Moves level labels by `step` pixels, up or down, clear of those before them. Any that would pass `limit` fade. */
function dodge(labels: TextMark[], width: number, step: number, limit: number): void {
  const direction = Math.sign(step);
  labels.forEach((label, i) => {
    for (let j = 0; j < i; j++) {
      const nearness = clamp01((width + GAP - Math.abs(label.x - labels[j].x)) / GAP);
      label.y += direction * nearness * Math.max(direction * (step - label.y + labels[j].y), 0);
    }
    label.opacity! *= clamp01(1 - (direction * (label.y - limit)) / 2);
  });
}

/** Each bar's name and number. Names come first, so that a canvas changes font once and SVG reorders few elements. */
export function barLabels(shot: RaceShot, course: Course, setting: Setting): TextMark[] {
  const { frame, measure, bounds, plot, formats } = shot;
  const { size, levelWidth, lines, shorten, writeValue, fillOf } = shot.to;
  const { look, strings, isVertical } = setting;
  const { bars, edge, view } = frame;
  const { along, across, point, start, end, thickness, row } = course;
  const line = size * LEADING;
  const places = levelWidth ? undefined : placeLabels(shot, course, look.highlight);
  const angle = isVertical && !levelWidth ? -90 : undefined;
  const gap = levelWidth ? 3 + line / 2 : GAP;
  const labelled: { bar: RaceBar; name: TextMark; value: TextMark; rest?: string }[] = [];
  bars.forEach((bar, i) => {
    const { key, rank, pinned } = bar;
    const { place, opacity } = places?.[i] ?? {
      place: across(Math.min(rank, view.height - 1) + 0.5),
      opacity: Math.min(bar.opacity, pinned ? 1 : (edge - rank) * 2),
    };
    if (!(opacity > 0)) return;
    const isFaint = setting.isFaint(key);
    const label = (role: 'label' | 'value', text: string, at: number, anchor?: TextMark['anchor']): TextMark => {
      const { x, y } = point(at, place);
      const tabular = role === 'value';
      const fill = isFaint || (tabular && !look.highlight?.length) ? MUTED : TEXT;
      const weight = tabular ? undefined : NAME_WEIGHT;
      return {
        type: 'text',
        role,
        key,
        text,
        x,
        y,
        size,
        fill,
        weight,
        anchor,
        angle,
        opacity,
        tabular,
        halo: undefined,
      };
    };
    const [text, rest] = shorten(pinned && bar.place > edge ? strings.pinned(formats.number(bar.place), key) : key);
    const base = along(Math.min(bar.value, 0));
    const picture = bar.image ? thickness : 0;
    // A negative bar's number stands beside the zero line, where there is always room.
    const tip = Math.max(along(Math.max(bar.value, 0)), base + picture);
    const value = label('value', writeValue(bar.value), tip + gap, levelWidth ? 'middle' : undefined);
    let name = label('label', text, start - gap, levelWidth ? 'middle' : 'end');
    // An outline is costly to draw, so only a number that lies on a neighbour's bar gets one.
    const isOn = (other?: RaceBar): boolean =>
      !!other && along(other.value) > tip + GAP && Math.abs(across(other.rank + 0.5) - place) < (thickness + size) / 2;
    if (row >= size && (isOn(bars[i - 1]) || isOn(bars[i + 1]))) value.halo = BACKGROUND;
    if (look.labels === 'inside') {
      const width = measure(text, size, NAME_WEIGHT);
      const afterValue = tip + 2 * GAP + measure(value.text, size, 400, true);
      if (tip - picture - base >= width + 2 * GAP && thickness >= size) {
        const fill = fillOf(bar.group ?? key, isFaint);
        name = label('label', text, tip - picture - GAP, 'end');
        name.fill = inkOn(fill);
        if (isCrossing(bars, i, course)) name.halo = fill;
      } else {
        const isAfter = afterValue + width <= end;
        const before = (base < start + width + GAP ? tip - picture : base) - GAP;
        name = isAfter ? label('label', text, afterValue) : label('label', text, before, 'end');
        name.halo = isAfter ? value.halo : BACKGROUND;
      }
    }
    if (!isVertical && tip > end - 4 * size) {
      value.x = Math.min(value.x, bounds.x + bounds.width - measure(value.text, size, 400, true));
    }
    labelled.push({ bar, name, value, rest });
  });
  const marks = labelled.map(({ name }) => name);
  if (levelWidth) {
    const sorted = (part: 'name' | 'value', by: (bar: RaceBar) => number): TextMark[] =>
      [...labelled].sort((a, b) => by(a.bar) - by(b.bar)).map((each) => each[part]);
    const width = Math.min(levelWidth, row - GAP);
    dodge(
      sorted('name', (bar) => +bar.rising),
      width,
      lines * line,
      plot.y + plot.height + gap + lines * line,
    );
    dodge(
      sorted('value', (bar) => bar.value),
      width,
      -line,
      plot.y - gap - line,
    );
    for (const { name, rest } of labelled)
      if (rest) marks.push({ ...name, key: `${name.key}\n`, text: rest, y: name.y + line });
  }
  return marks.concat(labelled.map(({ value }) => value));
}
