import { rangeOf } from '@aquanim/core/axis';
import {
  lineState,
  lineTransition,
  readLines,
  type FullFrame,
  type LineData,
  type LineFields,
  type LineSettings,
  type LineState,
  type Reading,
  type Steering,
} from '@aquanim/core/line';
import type { Model } from '../clock/use-retarget';
import { hiddenSet, type HiddenGroupsProps } from '../react/use-hidden-groups';

/** The props that decide what a line chart shows. */
export interface LineChartDataProps<Row> extends LineFields<Row>, LineSettings, Pick<HiddenGroupsProps, 'hiddenGroups'> {}

export interface ModelProps<Row> extends LineChartDataProps<Row>, Omit<Steering, 'hidden'> {
  /** What a source has answered, in place of the fields. */
  answered?: LineData;
}

interface LineModel<Row> extends Model<ModelProps<Row>, LineState, FullFrame> {
  read(props: LineChartDataProps<Row>): Reading;
}

export const NO_LINES: LineData = { lines: [], isTime: false, skipped: 0 };

/** Each chart has its own, which remembers what it read, so that a zoom reads nothing and an append only what is new. */
export function lineModel<Row>(): LineModel<Row> {
  let recent: { list: unknown; reading: Reading }[] = [];
  const model: LineModel<Row> = {
    empty: lineState(NO_LINES, {}),
    read(props) {
      // With `from`, two sets of data are read in turn.
      const list = props.ys ?? props.data;
      const last = recent.find((each) => each.list === list) ?? recent[0];
      const reading = readLines(props, rangeOf(props, 'yAxis').isLog, last?.reading);
      if (reading !== last?.reading) recent = [{ list, reading }, ...recent.slice(0, 1)];
      return reading;
    },
    stateOf: (props) =>
      lineState(props.answered ?? model.read(props).data, props, { ...props, hidden: hiddenSet(props.hiddenGroups) }),
    plan: lineTransition,
    replan: ({ from, to, view }, state) =>
      from === to && to.isLog === state.isLog ? lineTransition(to, state, view) : undefined,
  };
  return model;
}
