import type { NumberFormats } from '@aquanim/core/format/numbers';
import type { RaceFrame } from '@aquanim/core/race/race-frame';
import type { BarRaceControls } from '@aquanim/hooks/race/use-race-playback';
import type { Drawing, Tip } from '../chart/drawing';
import { scalesOf } from '../chart/pixels';
import { listed } from '../chart/targets';
import { courseOf } from './course';
import type { BarRaceDatum } from './props';
import { layoutRace, type RaceLayout } from './race-layout';
import { datumOf, raceMarks } from './race-marks';
import type { Setting } from './setting';

export function raceDrawing(
  setting: Setting,
  formats: NumberFormats,
  verbs: BarRaceControls | undefined,
): Drawing<RaceFrame, RaceLayout, BarRaceDatum> {
  const { race, strings, isVertical, writeValue, writeTime } = setting;
  let layout: RaceLayout | undefined;
  const steps: Record<string, number> = {
    PageUp: -1,
    PageDown: 1,
    ...(!isVertical && { ArrowLeft: -1, ArrowRight: 1 }),
  };
  return {
    layout: (frame, room) => (layout = layoutRace(setting, frame, room)),
    marks: (shot) => raceMarks(shot, setting),
    // Moving text is most of the cost of a frame in SVG.
    prefersCanvas: (_, animating) => animating,
    targets: listed(({ frame, plot, bounds }) => {
      const course = courseOf(frame, plot, isVertical);
      const [start, end] = isVertical ? [-bounds.y - bounds.height, course.end] : [bounds.x, bounds.x + bounds.width];
      return frame.bars
        .filter((bar) => course.sightOf(bar) >= 0.5)
        .map((bar) => ({
          key: bar.key,
          datum: datumOf(bar, frame),
          box: course.boxOf(bar),
          hit: course.box(start, end, course.across(bar.rank), course.across(bar.rank + 1)),
        }));
    }),
    describe({ name, value, place, group, time }) {
      const rows: Tip['rows'][number][] = [[writeTime(time), writeValue(value)]];
      if (!race.lineup.fixed) rows.push([strings.rank, formats.number(place)]);
      if (group !== undefined) rows.push([strings.group, group]);
      return { title: name, color: layout?.fillOf(group ?? name), rows };
    },
    key({ key }) {
      if (!verbs) return false;
      if (key === ' ') verbs[verbs.getState().playing ? 'pause' : 'play']();
      if (steps[key]) verbs.step(steps[key]);
      return key === ' ' || key in steps;
    },
    scales({ frame: { view }, plot }) {
      const turned = { x: view.y, y: view.x, width: view.height, height: view.width };
      return scalesOf(isVertical ? turned : view, plot, !isVertical);
    },
  };
}
