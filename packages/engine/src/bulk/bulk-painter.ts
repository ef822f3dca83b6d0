import type { Mark } from '@aquanim/core/marks';
import type { BulkMark, Scene, ScenePainter } from './bulk';
import { layerOf, sameLayer } from './layers';
import { drawApart, drawNow } from './raster-thread';
import type { Layer } from './rasteriser';

/** Marks with each bulk mark replaced. */
const replaced = (marks: readonly Mark[], by: (mark: BulkMark) => Mark): Mark[] =>
  marks.map((mark) =>
    mark.type !== 'group'
      ? mark
      : 'batch' in mark
        ? by(mark as BulkMark)
        : { ...mark, marks: replaced(mark.marks, by) },
  );

const close = (pictures: ImageBitmap[] = []): void => pictures.forEach((picture) => picture.close());

/**
 * Holds each frame back, axes and all, until the worker has drawn its batches, so the two are never out of step. Of
 * the frames that come meanwhile only the newest is kept.
 */
export class BulkPainter implements ScenePainter {
  /** What is on the screen. A hover changes neither, and so draws no batch again. */
  #layers: Layer[] = [];
  #pictures: ImageBitmap[] = [];
  #sent?: Scene;
  #waiting?: Scene;

  paint(scene: Scene): void {
    const { theme } = scene;
    const canWait = !scene.isUrgent;
    this.#waiting = canWait && this.#sent ? scene : undefined;
    if (this.#waiting) return;
    this.#sent = undefined;

    const layers: Layer[] = [];
    const marks = replaced(scene.marks, (mark) => {
      const i = layers.push(layerOf(mark.batch(), scene)) - 1;
      const drawn = (): ImageBitmap => this.#pictures[i];
      const box = { x: 0, y: 0, width: layers[i].width / theme.density, height: layers[i].height / theme.density };
      return { ...box, type: 'image', key: mark.key, href: '', drawn };
    });
    if (layers.every((layer, i) => sameLayer(layer, this.#layers[i]))) return scene.show(marks);

    const show = (pictures = drawNow(layers)): void => {
      close(this.#pictures);
      this.#pictures = pictures;
      this.#layers = layers;
      scene.show(marks);
    };
    const receive = (pictures?: ImageBitmap[]): void => {
      if (this.#sent !== scene) return close(pictures);
      this.#sent = undefined;
      const next = this.#waiting;
      try {
        show(pictures);
        // Showing a frame calls listeners, which may have painted a newer one or released this painter.
        if (next && next === this.#waiting) this.paint(next);
      } catch (error) {
        (next ?? scene).fail(error);
      }
    };
    if (canWait && drawApart(layers, receive)) this.#sent = scene;
    else show();
  }

  release(): void {
    close(this.#pictures);
    this.#pictures = [];
    this.#layers = [];
    this.#sent = this.#waiting = undefined;
  }
}
