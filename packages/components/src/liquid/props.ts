import type { Frame, Liquid } from '@aquanim/core/liquid';
import type { Colors } from '@aquanim/core/paint';
import type { Transition } from '@aquanim/core/transition';
import type { ChartProps } from '@aquanim/engine/drawing';
import type { PlaybackProps } from '@aquanim/hooks/clock';
import type { LiquidChartStrings } from './strings';

/** The props of `LiquidChart`. */
export interface LiquidChartProps extends PlaybackProps, ChartProps<Frame, Liquid, LiquidChartStrings> {
  /** What to play. Keep it in `useMemo` or outside the component: a new one starts afresh. */
  transition: Transition<Frame>;
  /** For liquids that bring no `fill`: a list, or a colour for each key. */
  colors?: Colors;
  /** Draws axes and a grid. True by default. */
  axes?: boolean;
}
