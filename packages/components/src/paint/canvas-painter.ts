import type { Mark } from '@aquanim/core/marks/mark';
import { drawMarks, type CanvasKit } from './canvas-marks';

/** Paints marks on a canvas of its own, at the screen's density, laid over `sibling`. */
export class CanvasPainter {
  #canvas = document.createElement('canvas');
  #context = this.#canvas.getContext('2d')!;
  #size = '';

  constructor(sibling: Element) {
    this.#canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    this.#canvas.ariaHidden = 'true';
    sibling.after(this.#canvas);
  }

  paint(marks: readonly Mark[], width: number, height: number, kit: CanvasKit): void {
    const canvas = this.#canvas;
    const context = this.#context;
    const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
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

  remove(): void {
    this.#canvas.remove();
    // Safari holds a canvas's memory until it is shrunk.
    this.#canvas.width = 0;
  }
}
