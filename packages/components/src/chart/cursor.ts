import { equal } from '@aquanim/core/input/equal';
import type { Mark } from '@aquanim/core/marks/mark';
import { BACKGROUND, TEXT } from '@aquanim/core/paint/theme';
import type { Viewed } from '@aquanim/hooks/clock/use-clock';
import type { Direction, Drawing, Layout, Point, Shot, Target } from './drawing';
import type { Screen } from './screen';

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

/** What the reader is pointing at, by mouse, touch or keyboard. It follows its target from frame to frame. */
export class Cursor<F extends Viewed, L extends Layout, D> {
  target?: Target<D>;
  /** Where the pointer is. Undefined when the keyboard leads. */
  pointer?: Point;
  /** Tells a screen reader's user. */
  announce?: (text: string) => void;
  #key?: string;
  #held?: { start: Point; isDragging: boolean };

  constructor(private screen: Screen<F, L, D>) {}

  get #drawing(): Drawing<F, L, D> | undefined {
    return this.screen.composer?.scene.drawing;
  }

  /** Finds the target in a new shot, marks it active there, and returns the ring to draw round it. */
  follow(shot: Shot<F, L> | undefined, animating: boolean): Mark[] {
    const { pointer, target: last } = this;
    const key = this.#key;
    const targets = this.#drawing?.targets;
    let target: Target<D> | undefined;
    if (shot && targets && !this.#held?.isDragging) {
      if (pointer) target = targets.pick(shot, pointer);
      // A gap that passes under a resting pointer does not close the tooltip.
      if (!target && key !== undefined && (!pointer || animating)) target = targets.find(shot, key);
    }
    this.target = target;
    if (target || !animating) this.#key = target?.key;
    if (target?.key !== last?.key || (!animating && !equal(target?.datum, last?.datum))) {
      this.screen.staging?.props.onHover?.(target ? target.datum : null);
    }
    if (!shot || !target) return [];
    shot.active = target.key;
    if (pointer && target.ringless) return [];
    const { x, y, width, height } = target.box;
    const ring = { type: 'rect', role: 'focus', x, y, width: width || 1, height: height || 1, radius: 1 } as const;
    if (pointer) return [{ ...ring, key: 'ring', stroke: TEXT, opacity: 0.7 }];
    return [
      { ...ring, key: 'halo', stroke: BACKGROUND, strokeWidth: 5 },
      { ...ring, key: 'ring', stroke: TEXT, strokeWidth: 2 },
    ];
  }

  listen(picture: HTMLElement): () => void {
    const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
      const box = picture.getBoundingClientRect();
      // An ancestor may be scaled by a transform.
      const scale = box.width / picture.offsetWidth || 1;
      return { x: (clientX - box.left) / scale || 0, y: (clientY - box.top) / scale || 0 };
    };
    const isOnButton = (event: Event) => (event.target as Element).tagName === 'BUTTON';
    const listeners: { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void } = {
      pointerdown: (event) => {
        if (event.button || isOnButton(event)) return;
        this.#held = { start: pointOf(event), isDragging: false };
        this.#moveTo(this.#held.start);
      },
      pointermove: (event) => {
        const point = pointOf(event);
        if (this.#drag(point, false) && event.isTrusted) picture.setPointerCapture(event.pointerId);
        this.#moveTo(point);
      },
      pointerup: (event) => {
        if (!this.#held) return;
        const wasDrag = this.#drag(pointOf(event), true);
        this.#held = undefined;
        if (!wasDrag) this.#press();
      },
      pointercancel: () => {
        if (this.pointer) this.#drag(this.pointer, true);
        this.#leave();
      },
      // A finger leaves as it lifts, so its tooltip stays until the chart loses focus.
      pointerleave: (event) => event.pointerType !== 'touch' && this.pointer && this.#leave(),
      blur: () => this.#leave(),
      keydown: (event) => {
        if (event.altKey || event.ctrlKey || event.metaKey) return;
        if (isOnButton(event) ? this.#onButtonKey(event, picture) : this.#onKey(event, picture)) event.preventDefault();
      },
    };
    const entries = Object.entries(listeners) as [string, EventListener][];
    for (const [type, listener] of entries) picture.addEventListener(type, listener);
    return () => entries.forEach(([type, listener]) => picture.removeEventListener(type, listener));
  }

  #moveTo(pointer: Point | undefined, key?: string): void {
    this.pointer = pointer;
    this.#key = key;
    this.screen.paint();
  }

  #leave(): void {
    this.#held = undefined;
    this.#moveTo(undefined);
  }

  #press(): void {
    const datum = this.target?.datum;
    if (this.target) this.screen.staging?.props.onClick?.(this.target.datum);
    this.#drawing?.press?.(datum);
  }

  #drag(point: Point, isDone: boolean): boolean {
    const held = this.#held;
    const drawing = this.#drawing;
    if (!held || !drawing?.drag || !this.screen.shot) return false;
    held.isDragging ||= Math.hypot(point.x - held.start.x, point.y - held.start.y) > DRAG_SLOP;
    if (held.isDragging) drawing.drag(this.screen.shot, held.start, point, isDone);
    return held.isDragging;
  }

  #step = (direction: Direction): D | undefined => {
    const { shot } = this.screen;
    const target = shot && this.#drawing?.targets?.step(shot, this.#key, direction);
    if (!target) return undefined;
    this.#moveTo(undefined, target.key);
    const tip = this.#drawing!.describe?.(target.datum);
    if (tip) this.announce?.([tip.title, ...tip.rows.map((row) => row.join(' ').trim())].join(', '));
    return target.datum;
  };

  #onKey(event: KeyboardEvent, picture: HTMLElement): boolean {
    const { key } = event;
    if (key === 'Escape' && this.target) {
      this.#leave();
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
