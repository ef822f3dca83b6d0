import { equal } from '@aquanim/core/input';
import type { Mark, ShapeMark } from '@aquanim/core/marks';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { safely } from '@aquanim/hooks/clock';
import type { Direction, Drawing, Layout, Link, PlacedFrame, Target } from '../drawing/drawing';
import type { MarkBuilder } from '../drawing/mark-builder';
import type { ChartProps } from '../drawing/props';
import type { Point } from '../page/page';
import { isOnButton, pointIn } from './events';

const DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Home: 'first',
  End: 'last',
};

/** The pixels that a held pointer must move before it drags. */
const DRAG_SLOP = 4;
/** A finger must move further, so that the browser can first take it for a scroll. */
const TOUCH_SLOP = 16;

function shapeIn(marks: readonly Mark[], key: string): ShapeMark | undefined {
  for (const mark of marks) {
    const shape = mark.type === 'group' ? shapeIn(mark.marks, key) : mark;
    if (shape?.type === 'shape' && shape.key === key) return shape;
  }
}

/** What a cursor needs of the chart that it moves over. */
interface CursorHost<F, L extends Layout, D> {
  builder?: MarkBuilder<F, L, D>;
  settings?: { props: Pick<ChartProps<F, D>, 'onHover' | 'onClick'> };
  placed?: PlacedFrame<F, L>;
  marks: readonly Mark[];
  paint(): void;
}

/** What the reader is pointing at, by mouse, touch or keyboard. It follows its target from frame to frame. */
export class Cursor<F, L extends Layout, D> {
  target?: Target<D>;
  /** Where the pointer is. Undefined when the keyboard leads. */
  pointer?: Point;
  /** The key of the target that the reader was last on. */
  key?: string;
  /** Tells a screen reader's user. */
  announce = (_text: string): void => {};
  /** Tells the charts that have the same `syncId`. */
  share = (_link: Link | undefined): void => {};
  /** Whether the target is another chart's hover. */
  isLinked = false;
  #link?: Link;
  /** What `onHover` last heard of. */
  #told?: Target<D>;
  /** The event that is being handled. */
  #event?: MouseEvent | KeyboardEvent | FocusEvent;
  #held?: { start: Point; isTouch: boolean; gesture?: 'drag' | 'scroll' };

  constructor(private chart: CursorHost<F, L, D>) {}

  get #drawing(): Drawing<F, L, D> | undefined {
    return this.chart.builder?.content.drawing;
  }

  /** Finds the target in a new frame, marks it active there, and returns the ring to draw round it. */
  follow(placed: PlacedFrame<F, L> | undefined, animating: boolean): Mark[] {
    const { pointer, key } = this;
    const last = this.#told;
    const targets = this.#drawing?.targets;
    let target: Target<D> | undefined;
    if (placed && targets && !this.#held?.gesture) {
      if (pointer) target = targets.pick(placed, pointer);
      // A gap that passes under a resting pointer does not close the tooltip.
      if (!target && key !== undefined && (!pointer || animating)) target = targets.find(placed, key);
    }
    this.target = target;
    if (target || !animating) this.key = target?.key;
    if (target?.key !== last?.key || (!animating && !equal(target?.datum, last?.datum))) {
      this.#told = target;
      const { onHover } = this.chart.settings?.props ?? {};
      safely(() => onHover?.(target ? target.datum : null, this.#event));
      this.share(target && (target.link ?? target.key));
    }
    const link = this.#link;
    this.isLinked = !target && link !== undefined;
    if (this.isLinked && placed && targets) {
      const { linked = (_: unknown, key: Link) => (key === `${key}` ? targets.find(placed, key) : undefined) } =
        targets;
      this.target = target = linked(placed, link!);
    }
    if (!placed || !target) return [];
    placed.active = target.key;
    const isQuiet = pointer || this.isLinked;
    if (isQuiet && target.ringless) return [];
    const { x, y, width, height } = target.box;
    const ring = { type: 'rect', role: 'focus', x, y, width: width || 1, height: height || 1, radius: 1 } as const;
    if (isQuiet) return [{ ...ring, key: 'ring', stroke: TEXT, opacity: 0.7 }];
    return [
      { ...ring, key: 'halo', stroke: BACKGROUND, strokeWidth: 5 },
      { ...ring, key: 'ring', stroke: TEXT, strokeWidth: 2 },
    ];
  }

  /** Takes another chart's hover. */
  hear = (link: Link | undefined): void => {
    this.#link = link;
    this.chart.paint();
  };

  listen(picture: HTMLElement): () => void {
    const pointOf = (event: MouseEvent): Point =>
      this.#pointAimed(event) ?? pointIn(picture, event, this.chart.builder?.zoom);
    let wasLifted = false;
    const listeners: { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void } = {
      pointerdown: (event) => {
        if (event.button || isOnButton(event)) return;
        this.#held = { start: pointOf(event), isTouch: event.pointerType === 'touch' };
        this.#moveTo(this.#held.start);
      },
      pointermove: (event) => {
        const point = pointOf(event);
        if (this.#drag(point, false) && event.isTrusted) picture.setPointerCapture(event.pointerId);
        this.#moveTo(point);
      },
      pointerup: (event) => {
        wasLifted = true;
        if (!this.#held) return;
        this.#drag(pointOf(event), true);
        const { gesture } = this.#held;
        this.#held = undefined;
        if (!gesture) this.#press();
      },
      // A script or an assistive tool clicks with no pointer.
      click: (event) => {
        const point = !wasLifted && this.#pointAimed(event);
        wasLifted = false;
        if (!point) return;
        this.#moveTo(point);
        this.#press();
      },
      pointercancel: () => {
        if (this.pointer && this.#held?.gesture === 'drag') this.#drag(this.pointer, true);
        this.leave();
      },
      // A finger leaves as it lifts, so its tooltip stays until the chart loses focus.
      pointerleave: (event) => event.pointerType !== 'touch' && this.pointer && this.leave(),
      blur: () => this.leave(),
      keydown: (event) => {
        if (event.altKey || event.ctrlKey || event.metaKey) return;
        if (isOnButton(event) ? this.#onButtonKey(event, picture) : this.#onKey(event, picture)) event.preventDefault();
      },
    };
    const handle = (event: Event): void => {
      this.#event = event as MouseEvent;
      listeners[event.type as 'blur']!(event as FocusEvent);
      this.#event = undefined;
    };
    for (const type in listeners) picture.addEventListener(type, handle);
    return () => {
      for (const type in listeners) picture.removeEventListener(type, handle);
    };
  }

  #moveTo(pointer: Point | undefined, key?: string): void {
    this.pointer = pointer;
    this.key = key;
    this.chart.paint();
  }

  /** Lets the finger that is down drag in any direction. */
  grab(): void {
    if (this.#held) this.#held.isTouch = false;
  }

  leave(): void {
    this.#held = undefined;
    this.#moveTo(undefined);
  }

  #press(): void {
    const target = this.isLinked ? undefined : this.target;
    const event = this.#event as MouseEvent | KeyboardEvent;
    if (target) safely(() => this.chart.settings?.props.onClick?.(target.datum, event));
    this.#drawing?.press?.(target?.datum, event);
  }

  #drag(point: Point, isDone: boolean): boolean {
    const held = this.#held;
    const drawing = this.#drawing;
    if (!held || !this.chart.placed) return false;
    const [across, down] = [Math.abs(point.x - held.start.x), Math.abs(point.y - held.start.y)];
    if (Math.hypot(across, down) > (held.isTouch ? TOUCH_SLOP : DRAG_SLOP))
      held.gesture ??= held.isTouch && down > across ? 'scroll' : drawing?.drag && 'drag';
    if (held.gesture !== 'drag') return false;
    drawing?.drag?.(this.chart.placed, held.start, point, isDone);
    return true;
  }

  /** A point inside the mark that an event is aimed at, if the event has no place of its own, as in jsdom. */
  #pointAimed({ clientX, clientY, target }: MouseEvent): Point | undefined {
    if (clientX || clientY) return undefined;
    const { liquid, bar, mark, node, line } =
      (target as Element).closest<SVGElement>('[data-liquid],[data-bar],[data-mark],[data-node],[data-line]')
        ?.dataset ?? {};
    const key = liquid ?? bar ?? mark ?? node ?? line;
    const { placed, marks } = this.chart;
    if (key === undefined || !placed) return undefined;
    const box = liquid === undefined && this.#drawing?.targets?.find(placed, key)?.box;
    if (box) return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    // A liquid that holds many targets stands for its first.
    const points = shapeIn(marks, key)?.paths[0];
    const middle = (axis: number): number =>
      (points![2 + axis] + points![points!.length - 2 + axis]) / 2 / this.chart.builder!.zoom;
    return points && { x: middle(0), y: middle(1) };
  }

  #step = (direction: Direction): D | undefined => {
    const { placed } = this.chart;
    const target = placed && this.#drawing?.targets?.step(placed, this.key, direction);
    if (!target) return undefined;
    this.#moveTo(undefined, target.key);
    const tip = this.#drawing!.describe?.(target.datum, target.key);
    if (tip) this.announce([tip.title, ...tip.rows.map((row) => row.join(' ').trim())].join(', '));
    return target.datum;
  };

  #onKey(event: KeyboardEvent, picture: HTMLElement): boolean {
    const { key } = event;
    if (key === 'Escape' && this.target) {
      this.leave();
      return true;
    }
    if (this.#drawing?.key?.(event, this.target?.datum, this.#step)) return true;
    if ((key === 'Enter' || key === ' ') && this.target) {
      this.#press();
      return true;
    }
    const direction = DIRECTIONS[key];
    // The legend's buttons are not tab stops: they are reached by going up from the top.
    if (direction && this.#step(direction) === undefined && direction === 'up')
      picture.querySelector('button')?.focus();
    return Boolean(direction);
  }

  #onButtonKey({ key, target }: KeyboardEvent, picture: HTMLElement): boolean {
    const button = target as HTMLElement;
    const moves: Record<string, Element | null> = {
      ArrowLeft: button.previousElementSibling,
      ArrowRight: button.nextElementSibling,
      ArrowDown: picture,
      Escape: picture,
    };
    (moves[key] as HTMLElement | undefined)?.focus();
    return key in moves;
  }
}
