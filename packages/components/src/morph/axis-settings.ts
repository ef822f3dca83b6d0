import { checkAxis, type CheckedAxis } from '@aquanim/core/axis';
import { settingsOf, sideOf, type MorphAxis, type MorphField, type MorphTable } from '@aquanim/core/morph';
import { dateTicks } from '@aquanim/core/time';
import type { Room } from '@aquanim/engine/drawing';

export type Format = (value: number, field: string) => string;

/** An axis with the user's say on how it is labelled. */
export interface SettledAxis extends MorphAxis {
  given: CheckedAxis;
  /** Makes the format for a set of ticks. Left out, the locale's shortest. */
  format?(values: number[]): (value: number) => string;
}

/** A field's own settings win over those of `xAxis` and `yAxis`, whose `label` is only for an axis that is alone. */
export function settled<Row>(
  axes: readonly MorphAxis[],
  room: Room,
  fields: readonly MorphField<Row>[],
  table: MorphTable,
  formatValue?: Format,
): SettledAxis[] {
  return axes.map((axis) => {
    const [side, field] = [sideOf(axis), axis.field ?? axis.label];
    const f = table.fields.findIndex(({ label }) => label === field);
    const own = checkAxis({ ...settingsOf(fields[f]), domain: undefined }, `fields[${f}]`, room.timeZone);
    const shared = room[`${side}Axis`];
    const { ticks = shared.ticks, format = shared.format, grid = shared.grid } = own;
    const isAlone = axes.filter((other) => sideOf(other) === side).length === 1;
    const { timeZone } = axis;
    return {
      ...axis,
      field,
      label: shared.label === '' || isAlone ? (shared.label ?? axis.label) : axis.label,
      given: { ticks, format, grid, isHidden: shared.isHidden },
      format: formatValue
        ? () => (value) => formatValue(value, field)
        : timeZone
          ? (times) => dateTicks(times, room.formats.locale, timeZone)
          : undefined,
    };
  });
}
