import type { TextMark } from '@aquanim/core/marks';
import { BACKGROUND, inkOn, MUTED, TEXT } from '@aquanim/core/paint';
import type { RaceLane } from '@aquanim/core/race';
import { lerp } from '@aquanim/core/transition';
import { barFill } from './colors';
import type { Course } from './course';
import { placeLabels } from './label-places';
import { GAP, LEADING, NAME_WEIGHT, type PlacedRace } from './layout';
import type { Setting } from './setting';

/** Each bar's name and number. Names come first, so that a canvas changes font once and SVG reorders few elements. */
export function barLabels(placed: PlacedRace, course: Course, setting: Setting): TextMark[] {
  const { frame, measure, bounds } = placed;
  const { isLevel, shorten, writeValue, hasNames } = placed.to;
  // Names grow no faster than the margin that holds them.
  const size = Math.floor(lerp(placed.from.size, placed.to.size, placed.t));
  const { look, isVertical } = setting;
  const { along, across, point, start, end, thickness, row, lanes } = course;
  const line = size * LEADING;
  const texts = lanes.map(({ bar: { key, pinned, place } }) => shorten(key, pinned && place > frame.edge ? place : 0));
  const numbers = lanes.map(({ bar }) => writeValue(bar.value));
  const numberWidths = isLevel ? numbers.map((text) => measure(text, size, 400, true) + GAP) : undefined;
  const widths = numberWidths?.map((width, i) =>
    Math.min(Math.max(width, ...texts[i].map((text) => measure(text, size, NAME_WEIGHT) + GAP)), row),
  );
  const { opacities, places } = placeLabels(placed, course, widths);
  const namePlaces = places();
  const valuePlaces = isLevel ? places(numberWidths) : namePlaces;
  const angle = isVertical && !isLevel ? -90 : undefined;
  const gap = isLevel ? 3 + line / 2 : GAP;
  const [names, values]: TextMark[][] = [[], []];
  lanes.forEach((lane, i) => {
    const { bar } = lane;
    const { key } = bar;
    const [place, opacity] = [valuePlaces[i], opacities[i]];
    if (!(opacity > 0)) return;
    const isFaint = setting.isFaint(key);
    const label = (role: 'label' | 'value', text: string, at: number, anchor?: TextMark['anchor']): TextMark => {
      const { x, y } = point(at, role === 'value' ? place : namePlaces[i]);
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
    const [text, rest] = texts[i];
    const base = along(Math.min(bar.value, 0));
    const picture = bar.image ? thickness * lane.thickness : 0;
    // A negative bar's number stands beside the zero line, where there is always room.
    const tip = Math.max(along(Math.max(bar.value, 0)), base + picture);
    const value = label('value', numbers[i], tip + gap, isLevel ? 'middle' : undefined);
    let name = label('label', text, start - gap, isLevel ? 'middle' : 'end');
    // An outline is costly to draw, so only a number that lies on a neighbour's bar gets one.
    const isOn = (other?: RaceLane): boolean =>
      !!other &&
      along(other.bar.value) > tip + GAP &&
      Math.abs(across(other.middle) - place) < (thickness * other.thickness + size) / 2;
    if (row >= size && (isOn(lanes[i - 1]) || isOn(lanes[i + 1]))) value.halo = BACKGROUND;
    if (look.labelPosition === 'inside') {
      const width = measure(text, size, NAME_WEIGHT);
      const afterValue = tip + 2 * GAP + measure(value.text, size, 400, true);
      if (tip - picture - base >= width + 2 * GAP && thickness >= size) {
        const fill = barFill(bar, placed, setting, isFaint);
        name = label('label', text, tip - picture - GAP, 'end');
        name.fill = inkOn(fill);
        if (thickness * lane.thickness < size + 2 * Math.abs(place - across(lane.middle))) name.halo = fill;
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
    names.push(name);
    if (rest) names.push({ ...name, key: `${key}\n`, text: rest, y: name.y + line });
    values.push(value);
  });
  return (hasNames ? names : []).concat(placed.isSparkline ? [] : values);
}
