import type { TextMark } from '@aquanim/core/marks/mark';
import { inkOn } from '@aquanim/core/paint/ink';
import { BACKGROUND, MUTED, TEXT } from '@aquanim/core/paint/theme';
import type { RaceBar } from '@aquanim/core/race/race-frame';
import { clamp01, lerp } from '@aquanim/core/transition/transition';
import type { Course } from './course';
import { placeLabels } from './label-places';
import { GAP, LEADING, NAME_WEIGHT, type RaceShot } from './race-layout';
import type { Setting } from './setting';

/** Whether the bar at `index` lies partly over or under a neighbour. */
export function isCrossing(bars: readonly RaceBar[], index: number, { thickness, row }: Course): boolean {
  const { rank } = bars[index];
  return Math.min(rank - (bars[index - 1]?.rank ?? -9), (bars[index + 1]?.rank ?? Infinity) - rank) * row < thickness;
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
  const { levelWidth, lines, shorten, writeValue, fillOf } = shot.to;
  // Names grow no faster than the margin that holds them.
  const size = Math.floor(lerp(shot.from.size, shot.to.size, shot.t));
  const { look, strings, isVertical } = setting;
  const { bars, edge, view } = frame;
  const { along, across, point, start, end, thickness, row } = course;
  const line = size * LEADING;
  const places = levelWidth ? undefined : placeLabels(shot, course);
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
    if (look.labelPosition === 'inside') {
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
    // A name waits for a margin that is still widening.
    if (!isVertical && plot.x < shot.to.plot.x)
      name.opacity! *= clamp01((name.x - measure(text, size, NAME_WEIGHT) - bounds.x + 1) / 3);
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
