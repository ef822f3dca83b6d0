import type { Storyboard } from '@aquanim/core/storyboard/storyboard';
import type { Moment } from '@aquanim/hooks/clock/clock';
import type { ClockOptions, Viewed } from '@aquanim/hooks/clock/use-clock';
import type { Composer } from './composer';
import type { Layout } from './drawing';
import type { ChartProps } from './props';
import type { Screen } from './screen';

/** How a chart comes in. `storyboard` makes one. */
export interface Entrance {
  /** The storyboard that it plays. */
  readonly storyboard: Storyboard;
}

/** What the shell hands to a chart's data hook, and the composer that draws its frames. */
export interface Wiring<F extends Viewed, L extends Layout, D> extends ClockOptions<F> {
  onFrame(moment: Moment<F>): void;
  Composer: new (...args: ConstructorParameters<typeof Composer<F, L, D>>) => Composer<F, L, D>;
}

/** An entrance brings all its own code, so that a chart with none pays nothing for it. */
export interface WiredEntrance extends Entrance {
  /** A React hook. What it returns replaces the shell's own wiring. */
  wire?<F extends Viewed, L extends Layout, D>(
    props: ChartProps<F, D>,
    screen: Screen<F, L, D>,
  ): Partial<Wiring<F, L, D>>;
}
