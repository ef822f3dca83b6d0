import { scalesOf, type PixelScales, type Spans } from '@aquanim/core/axis';
import type { NumberFormats } from '@aquanim/core/format';
import { lerpRect, type Rect } from '@aquanim/core/liquid';
import { moveMarks, type Mark } from '@aquanim/core/marks';
import { ease, within, type Transition } from '@aquanim/core/transition';
import type { Moment, Viewed } from '@aquanim/hooks/clock';
import type { ReactNode } from 'react';
import type { Measure } from '../text/measure';
import type { Drawing, Layout, PlacedFrame, Room } from './drawing';
import { emptyMark, framingAround, layoutFraming } from './framing';
import type { Glide } from './glide';
import { clipped, ownMarks } from './overlay';
import type { Plot } from './plot';
import type { Margin, OverlayContext } from './props';

/** All that is drawn in a chart's picture, apart from the frame. */
export interface Content<F, L extends Layout, D> extends Plot {
  drawing: Drawing<F, L, D>;
  formats: NumberFormats;
  title?: string;
  subtitle?: string;
  source?: string;
  margin?: Exclude<Margin, number>;
  groupNames?: Readonly<Record<string, string>>;
  /** Small print below the chart. */
  note?: string;
  /** Stands in for the chart once it has come to rest with no data. */
  emptyText?: string;
}

/** The size of a legend's text, to which all else in a chart is in proportion. */
const FONT_SIZE = 12;
/** With no more height than these, a chart shows its data alone, and has only the axis titles that it is given. */
const SPARKLINE_HEIGHT = 80;
const UNTITLED_HEIGHT = 130;

/** `MarkBuilder`, or the kind of it that an entrance brings. */
export type BuilderClass<F, L extends Layout, D> = new (
  ...args: ConstructorParameters<typeof MarkBuilder<F, L, D>>
) => MarkBuilder<F, L, D>;

/**
 * Turns the moments of one chart, at one size, into marks. It knows nothing of the page. For larger text a chart is
 * laid out in a smaller room, and its marks are enlarged by `zoom`, so no drawing need know the font's size.
 */
export class MarkBuilder<F, L extends Layout, D> {
  readonly zoom: number;
  #room: Room;
  #framing: Mark[];
  #transition?: Transition<F>;
  /** The layouts at the ends of the last stage drawn, by progress. */
  #layouts = new Map<number, L>();

  constructor(
    readonly content: Content<F, L, D>,
    readonly width: number,
    readonly height: number,
    measure: Measure,
    resolve?: Room['resolve'],
    fontSize = FONT_SIZE,
  ) {
    const zoom = (this.zoom = fontSize / FONT_SIZE);
    const { formats, timeZone, groupNames, margin: { top, right, bottom, left } = {} } = content;
    const { bounds, marks } = layoutFraming(content, width / zoom, height / zoom, measure);
    const isSparkline = bounds.height <= SPARKLINE_HEIGHT;
    const [xAxis, yAxis] = [content.xAxis, content.yAxis].map((axis = {}) =>
      axis.label || bounds.height > UNTITLED_HEIGHT
        ? axis
        : { ...axis, label: '', isHidden: axis.isHidden || (isSparkline && axis.ticks === undefined) },
    );
    const edge = (margin?: number, side?: number): number | undefined =>
      margin === undefined ? margin : (side === undefined ? margin : side - margin) / zoom;
    const edges = { left: edge(left), top: edge(top), right: edge(right, width), bottom: edge(bottom, height) };
    const nameOf = (group: string): string => (typeof groupNames?.[group] === 'string' ? groupNames[group] : group);
    this.#room = { measure, formats, resolve, bounds, xAxis, yAxis, timeZone, edges, isSparkline, nameOf };
    this.#framing = marks;
  }

  /** Puts a moment's frame in pixels. */
  place(moment: Moment<F>, glide?: Glide<Rect>): PlacedFrame<F, L> {
    const { stage, progress } = moment;
    const [from, to] = this.#layoutsOf(moment);
    const frame = this.content.drawing.fit?.(moment.frame, from, to) ?? moment.frame;
    const t = stage ? ease(within(stage, progress)) : 1;
    let plot = lerpRect(from.plot, to.plot, t);
    plot.width = Math.max(plot.width, 1);
    plot.height = Math.max(plot.height, 1);
    plot = glide?.follow(plot, moment) ?? plot;
    const view = this.#viewOf(frame);
    const [left, bottom] = [plot.x, plot.y + plot.height];
    const [across, up] = [plot.width / view.width, plot.height / view.height];
    const x = (value: number) => left + (value - view.x) * across;
    const y = (value: number) => bottom - (value - view.y) * up;
    return { ...this.#room, frame, from, to, t, plot, x, y, moment, glide };
  }

  /** The timing of all that is drawn, where it is not that of the transition. */
  timing?(transition: Transition<F>): Omit<Transition<F>, 'at'>;

  isBlank({ stage, progress }: Moment<F>): boolean {
    return this.content.emptyText !== undefined && (!stage || progress === 1);
  }

  marks(moment: Moment<F>, placed: PlacedFrame<F, L> = this.place(moment)): Mark[] {
    const { drawing, emptyText, references } = this.content;
    if (this.isBlank(moment)) return this.enlarge([emptyMark(emptyText!, this.#room), ...this.#framing]);
    let marks = drawing.marks(placed);
    if (references) {
      const [under, over] = references(drawing, placed, this.#axesOf(placed.frame, placed.plot));
      // A line must not strike out the labels with which a chart ends.
      const end = marks.findLastIndex(({ role }) => role !== 'label') + 1;
      marks = under.concat(marks.slice(0, end), over, marks.slice(end));
    }
    return this.enlarge(marks.concat(framingAround(this.#framing, placed)));
  }

  /** From the pixels of a layout to those of the page. */
  enlarge(marks: readonly Mark[]): Mark[] {
    return moveMarks(marks, 0, 0, this.zoom);
  }

  enlargeBox({ x, y, width, height }: Rect, { zoom } = this): Rect {
    return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
  }

  /** The user's own marks over a frame. */
  overlay(draw: (context: OverlayContext<F>) => ReactNode, { frame, plot: inner }: PlacedFrame<F, L>): ReactNode {
    const plot = this.enlargeBox(inner);
    const scales = this.#scalesOf(frame, plot);
    const clip = (marks: ReactNode) => clipped(marks, plot);
    return ownMarks(draw({ ...scales, frame, plot, axes: this.#axesOf(frame, plot), clip }), FONT_SIZE * this.zoom);
  }

  #axesOf(frame: F, plot: Rect): PixelScales {
    return this.#scalesOf(frame, plot, this.content.drawing.spans?.(frame));
  }

  #scalesOf(frame: F, plot: Rect, spans?: Spans): PixelScales {
    const [view, box, yDown] = this.content.drawing.projection?.(frame, plot) ?? [this.#viewOf(frame), plot];
    return scalesOf(view, box, yDown, spans);
  }

  #viewOf(frame: F): Rect {
    return this.content.drawing.view?.(frame) ?? (frame as Viewed).view;
  }

  /** A top margin that would put the plot under the title or the legend is passed over. */
  #layOut(frame: F, room = this.#room): L {
    const layout = this.content.drawing.layout(frame, room);
    const isCovered = room.edges.top! < room.bounds.y + (layout.legend?.height ?? 0);
    return isCovered ? this.#layOut(frame, { ...room, edges: { ...room.edges, top: undefined } }) : layout;
  }

  #layoutsOf({ transition, stage }: Moment<F>): [L, L] {
    if (transition !== this.#transition) this.#layouts.clear();
    this.#transition = transition;
    const layoutAt = (progress: number) => this.#layouts.get(progress) ?? this.#layOut(transition.at(progress));
    const { start = 1, end = 1 } = stage ?? {};
    const to = layoutAt(end);
    const from = start === end ? to : layoutAt(start);
    if (!this.#layouts.has(start) || !this.#layouts.has(end))
      this.#layouts = new Map<number, L>().set(start, from).set(end, to);
    return [from, to];
  }
}
