import type { NumberFormats } from '@aquanim/core/format';
import { lerpRect, type Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { ease, within, type Transition } from '@aquanim/core/transition';
import type { Moment, Viewed } from '@aquanim/hooks/clock';
import type { Measure } from '../text/measure';
import type { Drawing, Layout, PlacedFrame, Room } from './drawing';
import { emptyMark, framingAround, layoutFraming } from './framing';
import { Glide } from './glide';
import { scalesOf } from './pixels';
import type { OverlayContext } from './props';

/** All that is drawn in a chart's picture, apart from the frame. */
export interface Content<F, L extends Layout, D> {
  drawing: Drawing<F, L, D>;
  formats: NumberFormats;
  title?: string;
  /** Small print below the chart. */
  note?: string;
  /** Stands in for the chart once it has come to rest with no data. */
  emptyText?: string;
}

/** `MarkBuilder`, or the kind of it that an entrance brings. */
export type BuilderClass<F, L extends Layout, D> = new (
  ...args: ConstructorParameters<typeof MarkBuilder<F, L, D>>
) => MarkBuilder<F, L, D>;

/** Turns the moments of one chart, at one size, into marks. It knows nothing of the page. */
export class MarkBuilder<F, L extends Layout, D> {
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
  ) {
    const { bounds, marks } = layoutFraming(content, width, height, measure);
    this.#room = { measure, formats: content.formats, resolve, bounds };
    this.#framing = marks;
  }

  /** Puts a moment's frame in pixels. */
  place(moment: Moment<F>, glide?: Glide): PlacedFrame<F, L> {
    const { frame, stage, progress } = moment;
    const [from, to] = this.#layoutsOf(moment);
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
    return { ...this.#room, frame, from, to, t, plot, x, y };
  }

  /** The timing of all that is drawn, where it is not that of the transition. */
  timing?(transition: Transition<F>): Omit<Transition<F>, 'at'>;

  isBlank({ stage, progress }: Moment<F>): boolean {
    return this.content.emptyText !== undefined && (!stage || progress === 1);
  }

  marks(moment: Moment<F>, placed: PlacedFrame<F, L> = this.place(moment)): Mark[] {
    const { drawing, emptyText } = this.content;
    if (this.isBlank(moment)) return [emptyMark(emptyText!, this.#room), ...this.#framing];
    return drawing.marks(placed).concat(framingAround(this.#framing, placed));
  }

  overlayContext(placed: PlacedFrame<F, L>): OverlayContext<F> {
    const { frame, plot } = placed;
    return { frame, plot, ...(this.content.drawing.scales?.(placed) ?? scalesOf(this.#viewOf(frame), plot)) };
  }

  #viewOf(frame: F): Rect {
    return this.content.drawing.view?.(frame) ?? (frame as Viewed).view;
  }

  #layoutsOf({ transition, stage }: Moment<F>): [L, L] {
    if (transition !== this.#transition) this.#layouts.clear();
    this.#transition = transition;
    const layoutAt = (progress: number) =>
      this.#layouts.get(progress) ?? this.content.drawing.layout(transition.at(progress), this.#room);
    const { start = 1, end = 1 } = stage ?? {};
    const to = layoutAt(end);
    const from = start === end ? to : layoutAt(start);
    if (!this.#layouts.has(start) || !this.#layouts.has(end))
      this.#layouts = new Map<number, L>().set(start, from).set(end, to);
    return [from, to];
  }
}
