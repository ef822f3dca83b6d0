import type { Mark } from '@aquanim/core/marks';
import { drawMarks } from './canvas-marks';
import type { PageTheme } from './page-theme';

/** A new canvas costs several frames' time, so a hidden one keeps its memory this long in case more changes follow. */
const KEEP_MS = 1000;

/** Paints marks on a canvas of its own, at the screen's density, laid over `sibling`. */
export class CanvasPainter {
  #canvas: HTMLCanvasElement;
  #context: CanvasRenderingContext2D;
  #images = new Map<string, HTMLImageElement>();
  #size = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private sibling: Element,
    private repaint: () => void,
  ) {
    this.#canvas = sibling.ownerDocument.createElement('canvas');
    this.#context = this.#canvas.getContext('2d')!;
    // A context comes back blank, and without its scale.
    this.#canvas.addEventListener('contextrestored', () => {
      this.#size = '';
      repaint();
    });
    this.#canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    this.#canvas.ariaHidden = 'true';
  }

  paint(marks: readonly Mark[], width: number, height: number, theme: PageTheme): void {
    const canvas = this.#canvas;
    const context = this.#context;
    if (!canvas.parentNode) {
      clearTimeout(this.#timer);
      this.sibling.after(canvas);
    }
    const across = Math.round(width * theme.density);
    const down = Math.round(height * theme.density);
    const size = `${width} ${height} ${across}`;
    if (size !== this.#size) {
      this.#size = size;
      Object.assign(canvas, { width: across, height: down });
      context.scale(across / width, down / height);
      context.miterLimit = 4;
    }
    context.clearRect(0, 0, width, height);
    drawMarks(context, marks, theme, (href) => this.#image(href));
  }

  #image(href: string): HTMLImageElement | undefined {
    let image = this.#images.get(href);
    if (!image) this.#images.set(href, (image = Object.assign(new Image(), { onload: this.repaint, src: href })));
    return image.complete && image.naturalWidth > 0 ? image : undefined;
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
