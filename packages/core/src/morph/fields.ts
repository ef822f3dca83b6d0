import { checkAxis, type Axis, type AxisRange } from '../axis/options';
import { refuse } from '../input/errors';
import { accessor, toNumber, type Field } from '../input/field';
import { toInstant, toWall } from '../time/zone';
import type { FieldScale } from './scale';

/** A column of numbers or dates: its name, a function of the row, or either with the settings of its axes. */
export type MorphField<Row> =
  | Field<Row>
  | (Axis & {
      /** The column's name, or a function of the row. */
      value: Field<Row>;
    });

/** A field's values, with NaN for those to skip, and all of its scale but the ends that follow the data. */
type Column = AxisRange & Omit<FieldScale, 'domain'> & { values: Float64Array };

/** A field in its long form. */
export const settingsOf = <Row>(field: MorphField<Row>): Axis & { value: Field<Row> } =>
  field && typeof field === 'object' ? field : { value: field };

/** A column that has more dates than numbers is one of dates. */
export function readField<Row>(field: MorphField<Row>, f: number, rows: readonly Row[], zone = 'UTC'): Column {
  const name = `fields[${f}]`;
  const { value, label, domain, scale } = settingsOf(field);
  toWall(0, zone);
  const { low, high, isLog } = checkAxis({ domain: domain ?? undefined, scale }, name, zone);
  const read = accessor(name, value, rows);
  let values = new Float64Array(rows.length);
  let times: typeof values | undefined;
  let lead = 0;
  for (let i = 0; i < rows.length; i++) {
    const cell = read(rows[i], i);
    if (!Number.isNaN((values[i] = toNumber(cell)))) lead--;
    else if (cell && !Number.isNaN(((times ??= values.map(() => NaN))[i] = toInstant(cell, zone)))) lead++;
  }
  if (lead > 0) values = times!;
  if (lead > 0 && isLog) refuse(`${name}.scale`, '"linear" for dates', scale);
  const [least, most] = [low ?? (isLog ? Number.MIN_VALUE : -Infinity), high ?? Infinity];
  for (let i = 0; i < rows.length; i++) if (values[i] < least || values[i] > most) values[i] = NaN;
  const timeZone = lead > 0 ? zone : undefined;
  return { values, low, high, isLog, timeZone, label: label ?? (typeof value === 'string' ? value : `#${f + 1}`) };
}
