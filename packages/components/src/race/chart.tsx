'use client';

// `useBarRace` drives this chart, as `useRaceFrames`: the same hook without its @visx/scale scales.
import { oneOf, refuse } from '@aquanim/core/input';
import type { Mark } from '@aquanim/core/marks';
import type { RaceFrame } from '@aquanim/core/race';
import { createChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { hasFocus } from '@aquanim/engine/page';
import { useRaceFrames } from '@aquanim/hooks/race';
import { attempt, useBeforePaint, useControlled, useStable } from '@aquanim/hooks/react';
import { useMemo, useRef, useState, type ReactElement, type RefAttributes } from 'react';
import { raceMarks } from './bar-marks';
import { useFills } from './colors';
import { RaceControls } from './controls';
import { leaderOf, raceSummary, raceTable } from './describe';
import { raceDrawing } from './drawing';
import { countingFormat, timeFormat } from './formats';
import type { PlacedRace, RaceLayout } from './layout';
import type { AnimatedBarRaceProps, BarRaceDatum, BarRaceElement, BarRaceLook } from './props';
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
}: BarRaceLook): void {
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
  const { defaultHiddenGroups = NONE, controls = true, legend = true, colors, highlight = NONE } = props;
  const [hiddenGroups, setHiddenGroups] = useControlled(
    props.hiddenGroups,
    defaultHiddenGroups,
    props.onHiddenGroupsChange,
  );
  const options = { ...props, ...chart.options, hiddenGroups, target: root };
  const { race, verbs, state, animation, player } = useRaceFrames(options);

  const { keyframes } = race;
  const error = animation.error ?? attempt(() => checkLook(props)).error;
  const survey = useMemo(() => surveyOf(race), [race]);
  const writeValue = useMemo(() => countingFormat(formats, survey.decimals), [formats, survey.decimals]);
  const writeTime = useMemo(() => timeFormat(formats, keyframes.unit), [formats, keyframes.unit]);
  // The entry that was pressed last stays in a shortened legend, so that it can be pressed again.
  const lastPressed = useRef('');
  const setting: Setting = {
    race,
    survey,
    strings,
    fills: useFills(colors, race, survey.classes),
    look: props,
    isFaint: (name) => highlight.length > 0 && !highlight.includes(name),
    isVertical: props.orientation === 'vertical',
    writeValue: props.formatValue ?? writeValue,
    writeTime: props.formatTime ?? writeTime,
    legend: (legend && !error ? survey.groups : []).map((name) => {
      const isOff = hiddenGroups.includes(name);
      const onPress = () => {
        lastPressed.current = name;
        setHiddenGroups(isOff ? hiddenGroups.filter((each) => each !== name) : [...hiddenGroups, name]);
      };
      return { name, isOff, pressed: !isOff, onPress, priority: isOff && name === lastPressed.current ? 4 : undefined };
    }),
  };

  const { labelPosition, showTime, showTotal } = props;
  const style = useStable({ colors, highlight, legend, labelPosition, showTime, showTotal });
  const [seam] = useState(() => new Seam());
  const styled = useRef({ race, style });
  useBeforePaint(() => {
    if (styled.current.race !== race || styled.current.style !== style) player.restyle();
    styled.current = { race, style };
  }, [player, race, style]);
  // Only the picture on screen has a past, or can be paused. An export's frames depend on the progress alone.
  const marks = (placed: PlacedRace): Mark[] => {
    if (placed !== mounted.placed || props.progress !== undefined) return raceMarks(placed, setting);
    const { animating, blend } = player.clock.moment;
    return seam.follow(raceMarks(placed, setting, !animating), blend);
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
    drawing: raceDrawing(setting, formats, isLive ? verbs : undefined, marks),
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
export const AnimatedBarRace = /* @__PURE__ */ createChart(useRaceChart<unknown>) as <Row>(
  props: AnimatedBarRaceProps<Row> & RefAttributes<BarRaceElement>,
) => ReactElement;
