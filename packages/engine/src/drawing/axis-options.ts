/** An axis, in the units that it shows. */
export interface Axis {
  /** The values at its two ends. */
  domain?: readonly [number, number];
  /** About how many ticks it has, or their values. */
  ticks?: number | readonly number[];
  /** Writes a tick. */
  format?: (value: number) => string;
  /** Its title. */
  label?: string;
  /** Whether a line crosses the plot at each tick. */
  grid?: boolean;
}
