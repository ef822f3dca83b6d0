'use client';

// `useBarRace` drives this chart, as `useRaceFrames`: the same hook without its @visx/scale scales.
import type { Asked } from '@aquanim/core/axis';
import { oneOf, refuse, sourced } from '@aquanim/core/input';
import type { Mark } from '@aquanim/core/marks';
import { splitColors } from '@aquanim/core/paint';
import { raceStatistic, type RaceBar, type RaceFrame } from '@aquanim/core/race';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { readPlot } from '@aquanim/engine/drawing';
import { hidingEntry } from '@aquanim/engine/marks';
import { hasFocus } from '@aquanim/engine/page';
import { paintApart } from '@aquanim/engine/paint';
import { useRaceFrames } from '@aquanim/hooks/race';
import { attempt, useBeforePaint, useStable } from '@aquanim/hooks/react';
import { useMemo, useRef, useState, type ReactElement, type RefAttributes } from 'react';
import { fieldsOf, raceMarks } from './bar-marks';
import { useFills } from './colors';
import { RaceControls } from './controls';
import { leaderOf, raceSummary, raceTable } from './describe';
import { raceDrawing } from './drawing';
import { countingFormat, timeFormat } from './formats';
import type { PlacedRace, RaceLayout } from './layout';
import type { AnimatedBarRaceProps, BarRaceDatum, BarRaceElement, TimedBarRaceProps } from './props';
import { Seam } from './seam';
import type { Setting } from './setting';
import { STRINGS } from './strings';
import { surveyOf } from './survey';

const NONE: readonly string[] = [];
/** With no height given, a chart is at least this high for each row, so that every bar has its labels. */
const LEAST_ROW = 20;

function checkLook({
  orientation = 'horizontal',
  labelPosition = 'outside',
  highlight = [],
  referenceLine,
}: Setting['look']): void {
  oneOf('orientation', orientation, ['horizontal', 'vertical']);
  oneOf('labelPosition', labelPosition, ['outside', 'inside']);
  if (!Array.isArray(highlight)) refuse('highlight', 'a list of names', highlight);
  if (referenceLine && referenceLine.value !== 'mean' && !Number.isFinite(referenceLine.value)) {
    refuse('referenceLine.value', 'a number or "mean"', referenceLine.value);
  }
}

function useRaceChart<Row>(
  props: AnimatedBarRaceProps<Row>,
  chart: ChartContext<RaceFrame, RaceLayout, BarRaceDatum>,
): ChartSpec<RaceFrame, RaceLayout, BarRaceDatum> {
  const strings = { ...STRINGS, ...props.strings };
  const { formats, root, mounted } = chart;
  const { height, legend = true, colors, highlight = NONE } = props;
  const { controls = !(typeof height === 'number' && height <= 80) } = props;
  const { race, verbs, state, animation, player, hidden, rowsOf } = useRaceFrames({
    ...props,
    ...chart.options,
    target: root,
  });

  const { keyframes } = race;
  const error = animation.error ?? attempt(() => checkLook(props)).error;
  const survey = useMemo(() => surveyOf(race), [race]);
  const writeValue = useMemo(() => countingFormat(formats, survey.decimals), [formats, survey.decimals]);
  const { unit, timeZone } = keyframes;
  const writeTime = useMemo(() => timeFormat(formats, unit, timeZone), [formats, unit, timeZone]);
  const [byName, byDatum] = splitColors(colors);
  // The entry that was pressed last stays in a shortened legend, so that it can be pressed again.
  const lastPressed = useRef('');
  const toggleGroup = (name: string): void => hidden.toggleGroup((lastPressed.current = name));
  const datumOf = (bar: RaceBar, frame: RaceFrame): BarRaceDatum<Row> =>
    sourced(
      fieldsOf(bar, frame),
      () => rowsOf?.(bar.key, frame.time) ?? [],
      () => setting.writeValue(bar.value),
    );
  const setting: Setting = {
    race,
    survey,
    strings,
    datumOf,
    fills: useFills(byName, [props.color, props.name], race, survey.classes),
    // A bar that is on its way out of older data has no rows for the function to read.
    ownFill:
      byDatum && ((bar, frame) => (rowsOf?.(bar.key, frame.time).length ? byDatum(datumOf(bar, frame)) : undefined)),
    look: props,
    isFaint: (name) => highlight.length > 0 && !highlight.includes(name),
    isVertical: props.orientation === 'vertical',
    writeValue: props.formatValue ?? writeValue,
    writeTime: props.formatTime ?? writeTime,
    legend: (legend && !error ? survey.groups : []).map((name) => {
      const entry = hidingEntry(name, '', { ...hidden, toggleGroup });
      return { ...entry, priority: entry.isOff && name === lastPressed.current ? 4 : undefined };
    }),
  };

  const { labelPosition, showTime, showTotal, xAxis, yAxis, margin, groupNames } = props;
  // Functions written inline are new on each render, and must not start a blend each time.
  const layout = attempt(() => JSON.stringify([xAxis, yAxis, margin, groupNames])).value;
  const style = useStable([byName, `${byDatum}`, highlight, legend, labelPosition, showTime, showTotal, layout]);
  const [seam] = useState(() => new Seam());
  const styled = useRef({ race, style });
  useBeforePaint(() => {
    if (styled.current.race !== race || styled.current.style !== style) player.restyle();
    styled.current = { race, style };
  }, [player, race, style]);
  // Only the picture on screen has a past, or can be paused. An export's frames depend on the progress alone.
  const isOnScreen = (placed: PlacedRace): boolean => placed === mounted.placed && props.progress === undefined;
  const marks = (placed: PlacedRace): Mark[] => {
    if (!isOnScreen(placed)) return raceMarks(placed, setting);
    const { animating, blend } = player.clock.moment;
    return seam.follow(raceMarks(placed, setting, !animating), blend, placed);
  };
  const statistic = (placed: PlacedRace, asked: Asked): number => {
    const value = raceStatistic(race, placed.frame, asked);
    return isOnScreen(placed) && asked !== 'mean' ? seam.number(asked, value, player.clock.moment.blend) : value;
  };

  // Only a reader who is in the chart hears of it: each caption, and who leads when the picture comes to rest.
  const said = useRef('');
  useBeforePaint(() =>
    mounted.subscribe(() => {
      if (!hasFocus(root.current!)) return;
      const { playing, progress } = verbs.getState();
      const leader = playing && progress < 1 ? '' : leaderOf(race.at(progress), setting);
      const text = `${leader} ${mounted.placed?.frame.caption ?? ''}`.trim();
      if (text && text !== said.current) chart.mounted.cursor.announce(text);
      said.current = text;
    }),
  );

  const isLive = props.progress === undefined && race.stages.length > 0;
  const rows = setting.isVertical ? 12 : race.lineup.top + race.lineup.pinned.length;
  // On a phone, a legend takes a line for every two groups, and a caption two lines.
  const headings = 90 + 12 * Math.min(setting.legend.length, 8) + (race.captions.length && 40);
  const minHeight = Math.min(Math.max(rows * LEAST_ROW + headings, 300), 2400);
  return {
    animation: { ...animation, error },
    drawing: {
      ...raceDrawing(setting, formats, isLive ? verbs : undefined, { marks, statistic }),
      paintApart: state.playing && !props.image ? paintApart : undefined,
    },
    readPlot,
    strings,
    methods: verbs,
    summary: () => raceSummary(setting, formats),
    table: (limit) => raceTable(setting, formats, limit),
    isEmpty: keyframes.times.length === 0,
    skipped: keyframes.skipped,
    shape: { minHeight, maxHeight: Math.max(minHeight, 480) },
    controls: controls && isLive && (
      <RaceControls
        {...state}
        verbs={verbs}
        captions={race.captions}
        strings={strings}
        writeTime={setting.writeTime}
        writeNumber={formats.number}
        subscribe={(listener) => mounted.subscribe(listener)}
      />
    ),
  };
}

/** A bar chart race: the top names by value as time runs. It plays when first seen. */
export const AnimatedBarRace = /* @__PURE__ */ createChart(useRaceChart<unknown>) as {
  // Callbacks written inline go by the first form, and `ComponentProps` by the last.
  <Row>(props: AnimatedBarRaceProps<Row> & RefAttributes<BarRaceElement>): ReactElement;
  <Row, Column extends keyof Row>(props: TimedBarRaceProps<Row, Column> & RefAttributes<BarRaceElement>): ReactElement;
  <Row>(props: AnimatedBarRaceProps<Row> & RefAttributes<BarRaceElement>): ReactElement;
};
