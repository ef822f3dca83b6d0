import type { Mark } from '@aquanim/core/marks';
import { AXIS, BACKGROUND, inkOn, TEXT } from '@aquanim/core/paint';
import { shareAlong, type RaceBar, type RaceFrame } from '@aquanim/core/race';
import { clamp01 } from '@aquanim/core/transition';
import { AXIS_ROW, axisMarks, legendMarks, TICK_SIZE } from '@aquanim/engine/marks';
import { fitText } from '@aquanim/engine/text';
import { barLabels } from './bar-labels';
import { barFill } from './colors';
import { courseOf, type Course } from './course';
import { headingMarks } from './heading';
import type { PlacedRace } from './layout';
import type { BarRaceDatum } from './props';
import type { Setting } from './setting';

/** A bar's datum less its rows and text, which are too costly to give to the marks of every frame. */
export function fieldsOf(
  { key, value, place, group }: RaceBar,
  { date }: RaceFrame,
): Omit<BarRaceDatum, 'rows' | 'text'> {
  return { name: key, value, place, group, time: date! };
}

function line(key: string, { point }: Course, ...[a, b, c, d]: number[]) {
  const [from, to] = [point(a, c), point(b, d)];
  return { type: 'line', role: 'guide', key, paths: [[from.x, from.y, to.x, to.y]], stroke: AXIS } as const;
}

function barMarks(placed: PlacedRace, course: Course, setting: Setting): Mark[] {
  const { isFaint, isVertical } = setting;
  const { along, across, point, lanes } = course;
  const isThick = course.thickness >= 12;
  const marks: Mark[] = [];
  // Where bars overlap, the thinner lies on top with an outline, so both can be seen from end to end.
  const isOver = (i: number, j: number): boolean =>
    lanes[j]?.thickness > lanes[i].thickness &&
    Math.abs(lanes[i].middle - lanes[j].middle) < 0.4 * (lanes[i].thickness + lanes[j].thickness);
  const order = [...lanes.keys()].sort((i, j) => lanes[j].thickness - lanes[i].thickness);
  order.forEach((i) => {
    const lane = lanes[i];
    const { bar } = lane;
    const { key, value, image, cue, opacity } = bar;
    const { x, y, width, height } = course.boxOf(lane);
    const thickness = isVertical ? width : height;
    const fill = barFill(bar, placed, setting, isFaint(key));
    const datum = fieldsOf(bar, placed.frame);
    const stroke = isThick && (isOver(i, i - 1) || isOver(i, i + 1)) ? BACKGROUND : undefined;
    const radius = isThick ? 3 : 0;
    marks.push({ type: 'rect', role: 'bar', key, datum, x, y, width, height, fill, stroke, radius, opacity });
    if (!image && cue === 0) return;
    const base = along(Math.min(value, 0));
    const middle = across(lane.middle);
    if (image) {
      const centre = Math.max(along(Math.max(value, 0)) - thickness / 2, base + thickness / 2);
      const half = thickness * 0.4;
      const box = course.box(centre - half, centre + half, middle - half, middle + half);
      marks.push({ ...box, type: 'image', role: 'image', key, href: image, opacity });
    }
    if (cue > 0) {
      const cueStyle = { role: 'cue', key, opacity: cue * opacity } as const;
      const half = Math.min(thickness / 4, 6);
      const corners = [point(base + 6, middle + half), point(base + 6 + 2 * half, middle + half)];
      const arrow = [...corners, point(base + 6 + half, middle - half)].flatMap((corner) => [corner.x, corner.y]);
      marks.push({ ...cueStyle, type: 'rect', x, y, width, height, radius, stroke: TEXT, strokeWidth: 1.5 });
      const hasRoom = Math.abs(along(value) - along(0)) > 24 + (image ? thickness : 0);
      if (hasRoom) marks.push({ ...cueStyle, type: 'shape', paths: [arrow], fill: inkOn(fill) });
    }
  });
  return marks;
}

function referenceMarks({ frame, measure, isSparkline }: PlacedRace, course: Course, setting: Setting): Mark[] {
  const { look, strings, isVertical, writeValue } = setting;
  if (!look.referenceLine) return [];
  const { value: given, label = given === 'mean' ? strings.mean : '' } = look.referenceLine;
  const value = given === 'mean' ? frame.mean : given;
  const { view } = frame;
  if (!(value >= view.x && value <= view.x + view.width)) return [];
  const { along, across, start, end } = course;
  const at = along(value);
  const text = fitText(`${label} ${writeValue(value)}`.trim(), end - start, measure, TICK_SIZE);
  const half = measure(text, TICK_SIZE, 400, true) / 2;
  const place = course.point(Math.max(Math.min(at, end - half), start + half), across(view.height) + AXIS_ROW * 0.6);
  const style = { size: TICK_SIZE, fill: TEXT, anchor: 'middle', tabular: true, angle: isVertical ? -90 : 0 } as const;
  return [
    {
      ...line('reference', course, at, at, across(0), across(view.height) + 4),
      stroke: TEXT,
      dashed: true,
      opacity: 0.6,
    },
    { ...place, ...style, type: 'text', role: 'guide', key: 'reference', text },
  ].slice(0, isSparkline ? 1 : 2) as Mark[];
}

/** `isStill` is for a race that is paused, in which whatever was fading is either there or not. */
export function raceMarks(placed: PlacedRace, setting: Setting, isStill?: boolean): Mark[] {
  const { frame, from, to } = placed;
  const { isVertical } = setting;
  const { view, edge } = frame;
  const course = courseOf(placed, isVertical);
  const { along, across, start, end } = course;
  // Ticks glide out past the ends of the axis, where `along` would hold them.
  const scale = (value: number) => (start + shareAlong(frame, value) * (end - start)) * (isVertical ? -1 : 1);
  // A step is long, so one set of ticks gives way to the next in the middle quarter of it.
  const t = isStill ? Math.round(placed.t) : clamp01(4 * placed.t - 1.5);
  const settle = (marks: Mark[]): Mark[] => (isStill ? marks.map((mark) => ({ ...mark, opacity: 1 })) : marks);
  const side = isVertical ? 'left' : 'top';
  const { grid = true } = isVertical ? placed.yAxis : placed.xAxis;
  const divide = across(edge + 0.125);
  const divideEnd = isVertical ? end : Math.min(end, to.heading.stamp.x - 12);
  return [
    ...settle(axisMarks({ side, from: from.ticks, to: to.ticks, scale, grid }, { ...placed, t })),
    ...(placed.isSparkline ? [] : headingMarks(setting, to.heading, frame, placed)),
    ...(view.height > edge + 1 ? [{ ...line('pinned', course, start, divideEnd, divide, divide), dashed: true }] : []),
    ...barMarks(placed, course, setting),
    line('zero', course, along(0), along(0), across(0), across(view.height)),
    ...referenceMarks(placed, course, setting),
    ...settle(barLabels(placed, course, setting)),
    ...to.title,
    ...legendMarks(from.legend, to.legend, t),
  ];
}
