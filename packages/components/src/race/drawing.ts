import type { Asked } from '@aquanim/core/axis';
import type { NumberFormats } from '@aquanim/core/format';
import type { Mark } from '@aquanim/core/marks';
import { valueSpan, type RaceFrame } from '@aquanim/core/race';
import { listed, type Drawing, type Tip } from '@aquanim/engine/drawing';
import type { BarRaceControls } from '@aquanim/hooks/race';
import { barFill } from './colors';
import { courseOf } from './course';
import { layoutRace, type PlacedRace, type RaceLayout } from './layout';
import type { BarRaceDatum } from './props';
import type { Setting } from './setting';

export function raceDrawing(
  setting: Setting,
  formats: NumberFormats,
  verbs: BarRaceControls | undefined,
  { marks, statistic }: { marks(placed: PlacedRace): Mark[]; statistic(placed: PlacedRace, asked: Asked): number },
): Drawing<RaceFrame, RaceLayout, BarRaceDatum> {
  const { race, strings, isVertical, writeValue, writeTime, datumOf } = setting;
  const valueSide = isVertical ? 'y' : 'x';
  let last: PlacedRace | undefined;
  const steps: Record<string, number> = {
    PageUp: -1,
    PageDown: 1,
    ...(!isVertical && { ArrowLeft: -1, ArrowRight: 1 }),
  };
  return {
    layout: (frame, room) => layoutRace(setting, frame, room),
    marks,
    spans: (frame) => ({ [valueSide]: valueSpan(frame) }),
    statistic: (placed, side, asked) => (side === valueSide ? statistic(placed, asked) : NaN),
    placeOf: ({ frame }, side, value) =>
      side === valueSide || typeof value !== 'string'
        ? undefined
        : (frame.bars.find(({ key }) => key === value)?.rank ?? NaN) + 0.5,
    // Moving text is most of the cost of a frame in SVG.
    prefersCanvas: (_, animating) => animating,
    targets: listed((placed) => {
      const { frame, bounds } = (last = placed);
      const course = courseOf(placed, isVertical);
      const [start, end] = isVertical ? [-bounds.y - bounds.height, course.end] : [bounds.x, bounds.x + bounds.width];
      return course.lanes
        .filter(({ presence }) => presence > 0.5)
        .map((lane) => {
          const [before, after] = [-0.5, 0.5].map((side) => course.across(lane.middle + side * lane.thickness));
          const { bar } = lane;
          const hit = course.box(start, end, before, after);
          return { key: bar.key, datum: datumOf(bar, frame), box: course.boxOf(lane), hit };
        });
    }),
    describe({ name, value, place, group, time }) {
      const rows: Tip['rows'][number][] = [[writeTime(time), writeValue(value)]];
      if (!race.lineup.fixed) rows.push([strings.rank, formats.number(place)]);
      if (group !== undefined) rows.push([strings.group, last?.nameOf(group) ?? group]);
      const bar = last?.frame.bars.find(({ key }) => key === name);
      return { title: name, color: bar && barFill(bar, last!, setting, false), rows };
    },
    key({ key }) {
      if (!verbs) return false;
      if (key === ' ') verbs[verbs.getState().playing ? 'pause' : 'play']();
      if (steps[key]) verbs.step(steps[key]);
      return key === ' ' || key in steps;
    },
    projection({ view }, plot) {
      const turned = { x: view.y, y: view.x, width: view.height, height: view.width };
      return [isVertical ? turned : view, plot, !isVertical];
    },
  };
}
