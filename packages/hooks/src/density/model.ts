import { rangeOf, type AxisProps } from '@aquanim/core/axis';
import {
  densityState,
  densityTransition,
  frameOf,
  readBundle,
  type Bundle,
  type DensityFields,
  type DensityState,
  type FullFrame,
  type SeriesQuery,
} from '@aquanim/core/density';
import { equal } from '@aquanim/core/input';
import { still } from '@aquanim/core/transition';
import type { Model } from '../clock/use-retarget';
import { sameProps } from '../react/use-stable';

/** The props that decide what a line density shows. */
export interface LineDensityDataProps<Row> extends DensityFields<Row>, AxisProps {
  /** Timeboxes and slope queries. A series matches if it meets all of them. */
  queries?: readonly SeriesQuery[];
  /** The most representative series to draw, from 0 to 7. 3 by default. */
  representatives?: number;
}

interface DensityModel<Row> extends Model<LineDensityDataProps<Row>, DensityState, FullFrame> {
  /** Whether the next change of queries follows the reader's hand, and so shows at once. */
  isDirect?: boolean;
  /** For each series, the row of each of its samples. */
  rows: WeakMap<Bundle, Map<string, number[]>>;
}

const NO_SERIES: Bundle = { series: [], logs: [], isTime: false, skipped: 0, extent: [] };

/** Each chart has its own, which remembers what it read, so that a change of queries reads no rows. */
export function densityModel<Row>(): DensityModel<Row> {
  let recent: { source: object; bundle: Bundle }[] = [];
  const model: DensityModel<Row> = {
    rows: new WeakMap(),
    empty: densityState(NO_SERIES, {}),
    stateOf(props) {
      const { data, x, y, series, timeZone } = props;
      const logs = [rangeOf(props, 'xAxis').isLog, rangeOf(props, 'yAxis').isLog];
      // A list of columns may be written inline, and be long.
      const text = (field: unknown): unknown => (Array.isArray(field) ? JSON.stringify(field) : field);
      const source = { data, x: text(x), y: text(y), series, timeZone, logs };
      let bundle = recent.find((each) => sameProps(each.source, source))?.bundle;
      if (!bundle) {
        const [read, rows] = readBundle(props);
        bundle = recent.find((each) => equal(each.bundle, read))?.bundle ?? read;
        model.rows.set(bundle, rows);
        recent = [{ source, bundle }, ...recent.filter((each) => each.bundle !== bundle).slice(0, 1)];
      }
      return densityState(bundle, props);
    },
    plan(from, to) {
      const isDirect = model.isDirect && from.bundle === to.bundle && equal(from.view, to.view);
      model.isDirect = false;
      return isDirect ? still(frameOf(to.view, to)) : densityTransition(from, to);
    },
  };
  return model;
}
