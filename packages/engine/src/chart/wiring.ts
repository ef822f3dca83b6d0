import type { ClockOptions, Moment } from '@aquanim/hooks/clock';
import type { Layout } from '../drawing/drawing';
import type { Entrance } from '../drawing/entrance';
import type { BuilderClass } from '../drawing/mark-builder';
import type { ChartProps } from '../drawing/props';
import type { MountedChart } from '../live/mounted-chart';

/** What the engine hands to a chart's hook, and the builder that draws its frames. */
export interface Wiring<F, L extends Layout, D> extends ClockOptions<F> {
  width: number | undefined;
  height: number | undefined;
  onFrame(moment: Moment<F>): void;
  MarkBuilder: BuilderClass<F, L, D>;
}

/** An entrance brings all its own code, so that a chart with none pays nothing for it. */
export interface WiredEntrance extends Entrance {
  /** A React hook. What it returns replaces the engine's own wiring. */
  wire?<F, L extends Layout, D>(props: ChartProps<F, D>, mounted: MountedChart<F, L, D>): Partial<Wiring<F, L, D>>;
}
