import type { NumberFormats } from '@aquanim/core/format/numbers';
import { lerpRect } from '@aquanim/core/liquid/rect';
import type { Mark } from '@aquanim/core/marks/mark';
import { MUTED, TEXT } from '@aquanim/core/paint/theme';
import { ease, within, type Transition } from '@aquanim/core/transition/transition';
import type { Moment } from '@aquanim/hooks/clock/clock';
import type { Viewed } from '@aquanim/hooks/clock/use-clock';
import { fitText } from '../marks/fit-text';
import type { Drawing, Layout, Measure, Room, Shot } from './drawing';
import type { Wiring } from './entrance';
import type { Glide } from './glide';
import { scalesOf } from './pixels';
import type { OverlayContext } from './props';

/** All that is drawn in a chart's picture, apart from the frame. */
export interface Scene<F extends Viewed, L extends Layout, D> extends Pick<Wiring<F, L, D>, 'Composer'> {
  drawing: Drawing<F, L, D>;
  formats: NumberFormats;
  title?: string;
  /** Small print below the chart. */
  note?: string;
  /** Stands in for the chart once it has come to rest with no data. */
  emptyText?: string;
}

const TITLE_SIZE = 15;
const NOTE_SIZE = 11;

/** Turns the moments of one scene, at one size, into marks. It knows nothing of the page. */
export class Composer<F extends Viewed, L extends Layout, D> {
  #room: Room;
  #trimmings: Mark[] = [];
  #transition?: Transition<F>;
  /** The layouts at the ends of the last stage drawn, by progress. */
  #layouts = new Map<number, L>();

  constructor(
    readonly scene: Scene<F, L, D>,
    readonly width: number,
    readonly height: number,
    measure: Measure,
    resolve?: Room['resolve'],
  ) {
    const { title, note, formats } = scene;
    const [top, bottom] = [title ? 28 : 0, note ? 18 : 0];
    this.#room = {
      measure,
      formats,
      resolve,
      bounds: { x: 0, y: top, width, height: Math.max(height - top - bottom, 1) },
    };
    if (title) {
      const text = fitText(title, width, measure, TITLE_SIZE, 600);
      this.#trimmings.push({
        type: 'text',
        role: 'title',
        key: 'title',
        text,
        x: 0,
        y: 11,
        size: TITLE_SIZE,
        weight: 600,
        fill: TEXT,
      });
    }
    if (note) {
      const text = fitText(note, width, measure, NOTE_SIZE);
      this.#trimmings.push({
        type: 'text',
        role: 'note',
        key: 'note',
        text,
        x: width - 1,
        y: height - 8,
        size: NOTE_SIZE,
        anchor: 'end',
        fill: MUTED,
      });
    }
  }

  shot(moment: Moment<F>, glide?: Glide): Shot<F, L> {
    const { frame, stage, progress } = moment;
    const [from, to] = this.#layoutsOf(moment);
    const t = stage ? ease(within(stage, progress)) : 1;
    let plot = lerpRect(from.plot, to.plot, t);
    plot.width = Math.max(plot.width, 1);
    plot.height = Math.max(plot.height, 1);
    plot = glide?.follow(plot, moment) ?? plot;
    const { view } = frame;
    const [left, bottom] = [plot.x, plot.y + plot.height];
    const [across, up] = [plot.width / view.width, plot.height / view.height];
    const x = (value: number) => left + (value - view.x) * across;
    const y = (value: number) => bottom - (value - view.y) * up;
    return { ...this.#room, frame, from, to, t, plot, x, y };
  }

  /** The timing of the film, where it is not that of the transition. */
  timing?(transition: Transition<F>): Omit<Transition<F>, 'at'>;

  isBlank({ stage, progress }: Moment<F>): boolean {
    return this.scene.emptyText !== undefined && (!stage || progress === 1);
  }

  marks(moment: Moment<F>, shot: Shot<F, L> = this.shot(moment)): Mark[] {
    if (!this.isBlank(moment)) return this.scene.drawing.marks(shot).concat(this.#trimmings);
    const { bounds, measure } = this.#room;
    const text = fitText(this.scene.emptyText!, bounds.width, measure, 13);
    const [x, y] = [bounds.width / 2, bounds.y + bounds.height / 2];
    return [
      { type: 'text', role: 'note', key: 'empty', text, x, y, size: 13, anchor: 'middle', fill: MUTED },
      ...this.#trimmings,
    ];
  }

  overlayContext(shot: Shot<F, L>): OverlayContext<F> {
    const { frame, plot } = shot;
    return { frame, plot, ...(this.scene.drawing.scales?.(shot) ?? scalesOf(frame.view, plot)) };
  }

  #layoutsOf({ transition, stage }: Moment<F>): [L, L] {
    if (transition !== this.#transition) this.#layouts.clear();
    this.#transition = transition;
    const layoutAt = (progress: number) =>
      this.#layouts.get(progress) ?? this.scene.drawing.layout(transition.at(progress), this.#room);
    const { start = 1, end = 1 } = stage ?? {};
    const to = layoutAt(end);
    const from = start === end ? to : layoutAt(start);
    if (!this.#layouts.has(start) || !this.#layouts.has(end))
      this.#layouts = new Map<number, L>().set(start, from).set(end, to);
    return [from, to];
  }
}
