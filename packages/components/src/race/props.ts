import type { Sourced } from '@aquanim/core/input';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { RaceBar, RaceFrame, RaceTime } from '@aquanim/core/race';
import type { ChartProps, GroupProps, PlotProps } from '@aquanim/engine/drawing';
import type { BarRaceControls, BarRacePlaybackProps, BarRaceProps } from '@aquanim/hooks/race';
import type { BarRaceStrings } from './strings';

/** What a tooltip, `onHover` and `onClick` are told of a bar. */
export interface BarRaceDatum<Row = unknown> extends Pick<RaceBar, 'value' | 'place' | 'group'>, Sourced<Row> {
  /** The bar's name, in full. */
  name: string;
  /** The time on show. */
  time: RaceTime;
}

/** The props that say how a race looks. */
export interface BarRaceLook<Row = unknown> {
  /** Bars (`'horizontal'`, the default) or columns (`'vertical'`). */
  orientation?: 'horizontal' | 'vertical';
  /** Where names go: before the bars (the default), or inside those that have room. */
  labelPosition?: 'outside' | 'inside';
  /** Any CSS colours: a list, one for each name or group, a function of the bar, or a scheme that chooses them. */
  colors?: Colors | ColorFunction<BarRaceDatum<Row>>;
  /** Shows the groups of `color` as buttons that filter the race. True by default. */
  legend?: boolean;
  /** Names that stand out, while the others fade. */
  highlight?: readonly string[];
  /** Shows the time in large figures. True by default. */
  showTime?: boolean;
  /** Shows the sum over all names. */
  showTotal?: boolean;
  /** A line across the bars, at a value or at the mean of all names. */
  referenceLine?: { value: number | 'mean'; label?: string };
  /** Writes a value, on the bars and on the axis. */
  formatValue?: (value: number) => string;
  /** Writes a time. It gets a number, a `Date` or a text, as the data's times are. */
  formatTime?(time: RaceTime): string;
  /** The title of the value axis of bars. */
  xLabel?: string;
  /** The title of the value axis of columns. */
  yLabel?: string;
}

/** The props of `AnimatedBarRace`. */
export interface AnimatedBarRaceProps<Row>
  extends
    BarRaceProps<Row>,
    BarRaceLook<Row>,
    BarRacePlaybackProps,
    PlotProps,
    Omit<GroupProps, 'hiddenGroups'>,
    ChartProps<RaceFrame, BarRaceDatum<Row>, BarRaceStrings> {
  /** The props to start from, where they differ. The race opens with a move from their picture to its own. */
  from?: Partial<BarRaceProps<Row>>;
  /** Shows the playback controls. True by default but in a sparkline, and never while `progress` is given. */
  controls?: boolean;
}

/** What a race makes of a column's values. Text may be read as a number or a date, so it stays a `RaceTime`. */
type TimeOf<Value> = [NonNullable<Value>] extends [number]
  ? number
  : [NonNullable<Value>] extends [Date]
    ? Date
    : RaceTime;

/** The props of a race whose `time` is a column of numbers or of dates, with callbacks that take only that type. */
export interface TimedBarRaceProps<Row, Column extends keyof Row> extends Omit<
  AnimatedBarRaceProps<Row>,
  'time' | 'onCurrentTimeChange' | 'onKeyframe'
> {
  /** The column of times. */
  time: Column;
  /** Called when the time on show changes. */
  onCurrentTimeChange?: (time: TimeOf<Row[Column]>) => void;
  /** Called when the race reaches another keyframe. */
  onKeyframe?: (time: TimeOf<Row[Column]>, index: number) => void;
}

/** What the `ref` of an `AnimatedBarRace` holds: its root element, with the playback verbs. */
export interface BarRaceElement extends HTMLDivElement, BarRaceControls {}
