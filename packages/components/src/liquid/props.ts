import type { Axis } from '@aquanim/core/axis';
import type { Frame, Liquid } from '@aquanim/core/liquid';
import type { Colors } from '@aquanim/core/paint';
import type { Transition } from '@aquanim/core/transition';
import type { ChartProps, PlotProps } from '@aquanim/engine/drawing';
import type { PlaybackProps } from '@aquanim/hooks/clock';
import type { LiquidChartStrings } from './strings';

/** The props of `LiquidChart`. */
export interface LiquidChartProps
  extends PlaybackProps, Pick<PlotProps, 'references'>, ChartProps<Frame, Liquid, LiquidChartStrings> {
  /** What to play. Keep it in `useMemo` or outside the component: a new one starts afresh. */
  transition: Transition<Frame>;
  /** For liquids that bring no `fill`: a list, a colour for each key, or a function of the liquid. */
  colors?: Colors | ((liquid: Liquid) => string | undefined);
  /** Draws axes and a grid. True by default. */
  axes?: boolean;
  /** The axis across, or `false` to hide it. Its range is the transition's view. */
  xAxis?: Omit<Axis, 'domain' | 'scale'> | false;
  /** The axis upwards, or `false` to hide it. Its range is the transition's view. */
  yAxis?: Omit<Axis, 'domain' | 'scale'> | false;
}
