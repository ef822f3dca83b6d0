import type { Asked, CheckedAxis, Spans } from '@aquanim/core/axis';
import type { NumberFormats } from '@aquanim/core/format';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import type { Moment } from '@aquanim/hooks/clock';
import type { Point } from '../page/page';
import type { PainterApart } from '../paint/paint-apart';
import type { Measure } from '../text/measure';
import type { Glide } from './glide';

/** Where a chart is drawn. */
export interface Room {
  /** The pixels that the chart may use: the picture less its title and note. */
  bounds: Rect;
  measure: Measure;
  formats: NumberFormats;
  /** Replaces the variables in a CSS colour by their values, where there is a page to ask. For colour schemes. */
  resolve?(color: string): string;
  /** The user's `xAxis` and `yAxis`. A sparkline hides those that were not given. */
  xAxis: CheckedAxis;
  yAxis: CheckedAxis;
  timeZone?: string;
  /** Where the user's `margin` puts the plot's edges. `plotIn` applies them. */
  edges: { top?: number; right?: number; bottom?: number; left?: number };
  /** Too low for anything but the data. */
  isSparkline: boolean;
  /** A group's name for display, from `groupNames`. */
  nameOf(group: string): string;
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
  legend?: { height: number };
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
  moment: Moment<unknown>;
  /** What moves the plot. Only a chart on a page has one. */
  glide?: Glide<Rect>;
}

export type Direction = 'left' | 'right' | 'up' | 'down' | 'first' | 'last';

/** What charts with one `syncId` tell each other of a hover: a name, or a value on the x axis. */
export type Link = string | number;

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
  /** What other charts look for, if it is not `key`. */
  link?: Link;
}

/** Finds targets. `listed` makes one from a list; a chart with too many to list writes its own. */
export interface Targets<F, L, D> {
  pick(placed: PlacedFrame<F, L>, point: Point): Target<D> | undefined;
  find(placed: PlacedFrame<F, L>, key: string): Target<D> | undefined;
  /** The neighbour of the target `key`; with no key, the first target. */
  step(placed: PlacedFrame<F, L>, key: string | undefined, direction: Direction): Target<D> | undefined;
  /** The target for another chart's hover. Left out, the one whose key it is. */
  linked?(placed: PlacedFrame<F, L>, link: Link): Target<D> | undefined;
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
  /** The frame to draw, for a chart whose geometry depends on the shape of its plot. */
  fit?(frame: F, from: L, to: L): F;
  /** Called for each frame. */
  marks(placed: PlacedFrame<F, L>): Mark[];
  targets?: Targets<F, L, D>;
  describe?(datum: D, key: string): Tip;
  /** A click or Enter, on a target or beside them all. */
  press?(datum: D | undefined, event: MouseEvent | KeyboardEvent): void;
  /** The pointer is held down and moves. */
  drag?(placed: PlacedFrame<F, L>, start: Point, now: Point, isDone: boolean): void;
  /** Sees each key before the arrow keys' navigation does. True takes the key; `move` shifts the focus. */
  key?(event: KeyboardEvent, datum: D | undefined, move: (direction: Direction) => D | undefined): boolean;
  /** For references and users' own marks, where the view does not simply fill the plot with y upwards. */
  projection?(frame: F, plot: Rect): [view: Rect, box: Rect, yDown?: boolean];
  /** What the axes show at the ends of the view, where their units are not the view's. */
  spans?(frame: F): Spans;
  /** The data's mean or a quantile in this frame, in an axis's units, for a reference. NaN draws none. */
  statistic?(placed: PlacedFrame<F, L>, side: 'x' | 'y', asked: Asked): number;
  /** The place of a reference's value on an axis of names, or on one that is changing its units. Undefined reads it as a number or a date. */
  placeOf?(placed: PlacedFrame<F, L>, side: 'x' | 'y', value: unknown): number | undefined;
  /** Whether canvas is the faster painter for this frame. Left out, it goes by the number of marks. */
  prefersCanvas?(frame: F, animating: boolean): boolean;
  /** `paintApart`, for a long motion on canvas with no images, which a worker may paint. Other charts are spared its code. */
  paintApart?: (sibling: Element) => PainterApart | undefined;
  /** Marks that show each datum by itself, with `role` and `datum`, where `marks` merges them into one shape. */
  separateMarks?(placed: PlacedFrame<F, L>): Mark[];
}
