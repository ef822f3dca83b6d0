import type { Colors, ColorScheme } from '@aquanim/core/paint';
import type { RaceBar, RaceFrame, RaceTime } from '@aquanim/core/race';
import type { ChartProps } from '@aquanim/engine/drawing';
import type { BarRaceControls, BarRacePlaybackProps, BarRaceProps } from '@aquanim/hooks/race';
import type { BarRaceStrings } from './strings';

/** What a tooltip, `onHover` and `onClick` are told of a bar. */
export interface BarRaceDatum extends Pick<RaceBar, 'value' | 'place' | 'group'> {
  /** The bar's name, in full. */
  name: string;
  /** The time on show. */
  time: RaceTime;
}

/** The props that say how a race looks. */
export interface BarRaceLook {
  /** Bars (`'horizontal'`, the default) or columns (`'vertical'`). */
  orientation?: 'horizontal' | 'vertical';
  /** Where names go: before the bars (the default), or inside those that have room. */
  labelPosition?: 'outside' | 'inside';
  /** Any CSS colours: a list, one for each name or group, or a scheme that chooses them from the data. */
  colors?: Colors | ColorScheme;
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
  extends BarRaceProps<Row>, BarRaceLook, BarRacePlaybackProps, ChartProps<RaceFrame, BarRaceDatum, BarRaceStrings> {
  /** The props to start from, where they differ. The race opens with a move from their picture to its own. */
  from?: Partial<BarRaceProps<Row>>;
  /** Shows the playback controls. True by default, and never while `progress` is given. */
  controls?: boolean;
  /** The groups that are left out at first, if you do not control `hiddenGroups`. */
  defaultHiddenGroups?: readonly string[];
  /** Called when the legend hides or shows a group. */
  onHiddenGroupsChange?: (groups: readonly string[]) => void;
}

/** What the `ref` of an `AnimatedBarRace` holds: its root element, with the playback verbs. */
export interface BarRaceElement extends HTMLDivElement, BarRaceControls {}
