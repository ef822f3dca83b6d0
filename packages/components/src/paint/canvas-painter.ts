import type { Mark } from '@aquanim/core/marks/mark';
import { drawMarks, type CanvasKit } from './canvas-marks';

/** A new canvas costs several frames' time, so a hidden one keeps its memory this long in case more changes follow. */
const KEEP_MS = 1000;

/** Paints marks on a canvas of its own, at the screen's density, laid over `sibling`. */
export class CanvasPainter {
  #canvas = document.createElement('canvas');
  #context = this.#canvas.getContext('2d')!;
  #sibling: Element;
  #size = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(sibling: Element) {
    this.#sibling = sibling;
    this.#canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    this.#canvas.ariaHidden = 'true';
  }

  paint(marks: readonly Mark[], width: number, height: number, kit: CanvasKit): void {
    const canvas = this.#canvas;
    const context = this.#context;
    if (!canvas.parentNode) {
      clearTimeout(this.#timer);
      this.#sibling.after(canvas);
    }
    const across = Math.round(width * devicePixelRatio);
    const down = Math.round(height * devicePixelRatio);
    const size = `${width} ${height} ${across}`;
    if (size !== this.#size) {
      this.#size = size;
      Object.assign(canvas, { width: across, height: down });
      context.scale(across / width, down / height);
      Object.assign(context, { direction: 'ltr', miterLimit: 4 });
    }
    context.clearRect(0, 0, width, height);
    drawMarks(context, marks, kit);
  }

  /** Takes the canvas off the page until the next `paint`. */
  hide(): void {
    if (!this.#canvas.parentNode) return;
    this.#canvas.remove();
    this.#timer = setTimeout(() => this.release(), KEEP_MS);
  }

  /** Takes it off the page and frees its memory, which Safari holds until a canvas is shrunk. */
  release(): void {
    clearTimeout(this.#timer);
    this.#canvas.remove();
    this.#canvas.width = 0;
    this.#size = '';
  }
}
