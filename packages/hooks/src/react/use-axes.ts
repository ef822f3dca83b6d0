import type { AxisProps } from '@aquanim/core/axis';
import { useStable } from './use-stable';

const plain = (axis: AxisProps['xAxis']): AxisProps['xAxis'] =>
  axis && typeof axis === 'object' ? { domain: axis.domain, scale: axis.scale, label: axis.label } : axis;

/** What a chart's state takes from its axes, the same from render to render though they are written inline. */
export function useAxes({ xAxis, yAxis, timeZone }: AxisProps): AxisProps {
  return useStable({ xAxis: plain(xAxis), yAxis: plain(yAxis), timeZone });
}
