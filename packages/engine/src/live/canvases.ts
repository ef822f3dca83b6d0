import type { Mark } from '@aquanim/core/marks';
import type { BulkMark, Scene, ScenePainter } from '../bulk/bulk';
import { CanvasPainter } from '../paint/canvas-painter';
import type { PageTheme } from '../paint/page-theme';
import type { PainterApart } from '../paint/paint-apart';

/** One frame of a chart that is better painted on a canvas. */
export interface CanvasScene extends Omit<Scene, 'show'> {
  theme: PageTheme;
  /** Its first bulk mark, if a worker may draw those. */
  bulk?: BulkMark | false;
  /** Given if a worker may paint the whole frame. */
  paintApart?: false | ((sibling: Element) => PainterApart | undefined);
  /** Hears of the marks once they are on the screen. */
  onShown(marks: readonly Mark[]): void;
}

/** A chart's painters other than SVG, which lie over `svg`. Each is made when it is first needed. */
export class Canvases {
  #canvas?: CanvasPainter;
  #bulk?: ScenePainter;
  #apart?: PainterApart;

  constructor(
    private svg: Element,
    private repaint: () => void,
  ) {}

  paint(scene: CanvasScene): void {
    const { width, height, theme, bulk, paintApart } = scene;
    const show = (marks: readonly Mark[]): void => {
      if (!paintApart) this.#apart?.release();
      if (paintApart && (this.#apart ??= paintApart(this.svg))?.paint(marks, width, height, theme))
        this.#canvas?.hide();
      else (this.#canvas ??= new CanvasPainter(this.svg, this.repaint)).paint(marks, width, height, theme);
      scene.onShown(marks);
    };
    if (bulk && (this.#bulk ??= bulk.painter(this.repaint))) return this.#bulk.paint({ ...scene, show });
    this.#bulk?.release();
    show(scene.marks);
  }

  /** Takes them off the page until the next `paint`. */
  hide(): void {
    this.#canvas?.hide();
    this.#apart?.release();
    this.#bulk?.release();
  }

  /** Frees their memory too. */
  release(): void {
    this.hide();
    this.#canvas?.release();
  }
}
