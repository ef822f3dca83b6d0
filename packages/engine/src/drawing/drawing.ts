import type { NumberFormats } from '@aquanim/core/format';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import type { Point } from '../page/page';
import type { Measure } from '../text/measure';
import type { PixelScales } from './pixels';

/** Where a chart is drawn. */
export interface Room {
  /** The pixels that the chart may use: the picture less its title and note. */
  bounds: Rect;
  measure: Measure;
  formats: NumberFormats;
  /** Replaces the variables in a CSS colour by their values, where there is a page to ask. For colour schemes. */
  resolve?(color: string): string;
}

/** A control that is painted as marks, such as a legend's entry. The chart lays a real button over it. */
export interface Button {
  key: string;
  label: string;
  box: Rect;
  pressed?: boolean;
  onPress(): void;
}

/** What a chart works out once for each end of a stage: margins, ticks, which labels fit. */
export interface Layout {
  /** The pixels that the frame's view maps onto. */
  plot: Rect;
  buttons?: readonly Button[];
}

/** A frame, with all that is needed to put it in pixels. */
export interface PlacedFrame<F, L> extends Room {
  frame: F;
  /** The layouts at the start and the end of the frame's stage, and the eased progress between them. */
  from: L;
  to: L;
  t: number;
  /** Between `from.plot` and `to.plot`. */
  plot: Rect;
  /** From data units to pixels, with y upwards. */
  x(value: number): number;
  y(value: number): number;
  /** The key of the target under the pointer or the keyboard's focus. */
  active?: string;
}

export type Direction = 'left' | 'right' | 'up' | 'down' | 'first' | 'last';

/** Something that a reader can point at or move to with the arrow keys. */
export interface Target<D> {
  key: string;
  datum: D;
  /** Gets the focus ring, and the tooltip beside it. */
  box: Rect;
  /** Where the pointer finds it, if that is more than `box`. */
  hit?: Rect;
  /** Gets no ring under the pointer, since the chart picks out `placed.active` itself. */
  ringless?: boolean;
}

/** Finds targets. `listed` makes one from a list; a chart with too many to list writes its own. */
export interface Targets<F, L, D> {
  pick(placed: PlacedFrame<F, L>, point: Point): Target<D> | undefined;
  find(placed: PlacedFrame<F, L>, key: string): Target<D> | undefined;
  /** The neighbour of the target `key`; with no key, the first target. */
  step(placed: PlacedFrame<F, L>, key: string | undefined, direction: Direction): Target<D> | undefined;
}

/** What the default tooltip shows, and a screen reader says. */
export interface Tip {
  /** The heading. */
  title: string;
  /** Of the swatch beside the heading. */
  color?: string;
  /** A label and a value for each line. */
  rows: readonly (readonly [label: string, value: string])[];
}

/**
 * How a chart's frames become marks. It is made afresh from the newest props while the frame may still be on its
 * way, so whatever animates must be read from the frame.
 */
export interface Drawing<F, L extends Layout, D> {
  /** The window that the plot shows, if it is not the frame's `view`. */
  view?(frame: F): Rect;
  /** Called for the frames at the ends of stages, never for each frame. */
  layout(frame: F, room: Room): L;
  /** Called for each frame. */
  marks(placed: PlacedFrame<F, L>): Mark[];
  targets?: Targets<F, L, D>;
  describe?(datum: D, key: string): Tip;
  /** A click or Enter, on a target or beside them all. */
  press?(datum: D | undefined): void;
  /** The pointer is held down and moves. */
  drag?(placed: PlacedFrame<F, L>, start: Point, now: Point, isDone: boolean): void;
  /** Sees each key before the arrow keys' navigation does. True takes the key; `move` shifts the focus. */
  key?(event: KeyboardEvent, datum: D | undefined, move: (direction: Direction) => D | undefined): boolean;
  /** The scales for users' own marks, if they are not the view's with y upwards. */
  scales?(placed: PlacedFrame<F, L>): PixelScales;
  /** Whether canvas is the faster painter for this frame. Left out, it goes by the number of marks. */
  prefersCanvas?(frame: F, animating: boolean): boolean;
  /** Marks that show each datum by itself, with `role` and `datum`, where `marks` merges them into one shape. */
  separateMarks?(placed: PlacedFrame<F, L>): Mark[];
}
