import { axisOf, type AxisProps, type Span } from '@aquanim/core/axis';
import { calendarTicks, dateTicks } from '@aquanim/core/time';
import type { AxisPlan } from '../marks/axes';
import type { DefinedAxis } from './definition';

/** A definition's axis, with the ends and the scale that the user's props give it. */
export function planOf(
  axis: DefinedAxis | undefined,
  props: AxisProps,
  name: 'xAxis' | 'yAxis',
  locale: string,
): (AxisPlan & Span) | undefined {
  if (!axis) return undefined;
  const { timeZone } = props;
  const { domain, ...rest } = axis;
  const [given, own] = [props, { timeZone, [name]: rest }].map((each) => axisOf(each, name));
  const { low = +domain[0], high = +domain[1] } = given;
  const isLog = props[name] && props[name].scale ? given.isLog : own.isLog;
  if (isLog) axisOf({ [name]: { scale: 'log', domain: [low, high] } }, name);
  const time = domain[0] instanceof Date && {
    values: (count: number) => calendarTicks(low, high, count, timeZone),
    format: (times: number[]) => dateTicks(times, locale, timeZone),
  };
  return { low, high: high === low ? low + 1 : high, isLog, label: own.label, grid: own.grid, own, ...time };
}
