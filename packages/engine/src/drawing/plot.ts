import { axisOf, type PixelScales } from '@aquanim/core/axis';
import type { Mark } from '@aquanim/core/marks';
import { toWall } from '@aquanim/core/time';
import type { Drawing, Layout, PlacedFrame, Room } from './drawing';
import type { PlotProps } from './props';
import { referenceMarks } from './references';

/** What `PlotProps` add to a picture. */
export interface Plot extends Partial<Pick<Room, 'xAxis' | 'yAxis' | 'timeZone'>> {
  /** The marks that go under the data, and those that go over it. */
  references?<F, L extends Layout, D>(
    drawing: Drawing<F, L, D>,
    placed: PlacedFrame<F, L>,
    axes: PixelScales,
  ): [Mark[], Mark[]];
}

/** Checks the props of a chart with axes. The chart hands this to the engine, so that one with none is spared it. */
export function readPlot(props: PlotProps): Plot {
  const { timeZone, references } = props;
  toWall(0, timeZone);
  return {
    timeZone,
    xAxis: axisOf(props, 'xAxis'),
    yAxis: axisOf(props, 'yAxis'),
    references: references ? (...context) => referenceMarks(references, ...context) : undefined,
  };
}
