import { BASELINE_SHIFT, DASH, HALO_WIDTH, type Mark, type Points, type TextMark } from '@aquanim/core/marks/mark';
import type { Measure } from '../chart/drawing';
import { isVisible } from './svg-node';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** What a canvas needs that SVG gets from the page. */
export interface CanvasKit {
  fontFamily: string;
  measure: Measure;
  /** A colour with its variables resolved. */
  color(css: string): string;
  /** A picture, or undefined while it loads or if it cannot. */
  image(href: string): (CanvasImageSource & { width: number; height: number }) | undefined;
}

function trace(context: Context, paths: readonly Points[], isClosed: boolean, isApart?: boolean): void {
  for (const points of paths) {
    if (isApart) context.beginPath();
    context.moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    if (isClosed) context.closePath();
    if (isApart) context.stroke();
  }
}

function drawText(context: Context, mark: TextMark, kit: CanvasKit): void {
  const { text, size, weight = 400, anchor, angle, halo, tabular } = mark;
  let { x, y } = mark;
  if (angle) {
    context.save();
    context.translate(x, y);
    context.rotate((angle * Math.PI) / 180);
    x = y = 0;
  }
  context.font = `${weight} ${size}px ${kit.fontFamily}`;
  if (anchor === 'end' || anchor === 'middle')
    x -= kit.measure(text, size, weight, tabular) / (anchor === 'end' ? 1 : 2);
  y += BASELINE_SHIFT * size;
  // A canvas has no tabular figures, so each digit is centred in a cell of its own.
  const pieces = tabular ? text.match(/\d|\D+/g)! : [text];
  const write = (method: 'fillText' | 'strokeText') => {
    let left = x;
    for (const piece of pieces) {
      const cell = tabular ? kit.measure(piece, size, weight, true) : 0;
      context[method](piece, tabular ? left + (cell - kit.measure(piece, size, weight)) / 2 : left, y);
      left += cell;
    }
  };
  if (halo) {
    context.strokeStyle = kit.color(halo);
    context.lineWidth = HALO_WIDTH;
    context.lineJoin = 'round';
    write('strokeText');
  }
  context.fillStyle = kit.color(mark.fill);
  write('fillText');
  if (angle) context.restore();
}

/** Draws marks on a canvas as the SVG painter does in the page. */
export function drawMarks(context: Context, marks: readonly Mark[], kit: CanvasKit, opacity = 1): void {
  for (const mark of marks) {
    if (!isVisible(mark)) continue;
    const alpha = opacity * Math.min(mark.opacity ?? 1, 1);
    context.globalAlpha = alpha;
    if (mark.type === 'text') {
      drawText(context, mark, kit);
    } else if (mark.type === 'group') {
      const { clip, mask } = mark;
      if (clip || mask) {
        context.save();
        context.beginPath();
        if (clip) context.rect(clip.x, clip.y, clip.width, clip.height);
        else trace(context, [mask!], true);
        context.clip();
      }
      drawMarks(context, mark.marks, kit, alpha);
      if (clip || mask) context.restore();
    } else if (mark.type === 'image') {
      const image = kit.image(mark.href);
      if (!image) continue;
      const scale = Math.min(mark.width / image.width, mark.height / image.height);
      const [width, height] = [image.width * scale, image.height * scale];
      context.drawImage(image, mark.x + (mark.width - width) / 2, mark.y + (mark.height - height) / 2, width, height);
    } else {
      const isApart = mark.type === 'line' && mark.apart;
      context.beginPath();
      if (mark.type !== 'rect')
        trace(context, isApart ? [] : mark.paths, mark.type === 'shape' && Boolean(mark.stroke));
      else if (mark.radius) context.roundRect(mark.x, mark.y, mark.width, mark.height, mark.radius);
      else context.rect(mark.x, mark.y, mark.width, mark.height);
      if (mark.type !== 'line' && mark.fill && mark.fill !== 'none') {
        context.fillStyle = kit.color(mark.fill);
        context.fill();
      }
      if (mark.stroke && mark.strokeWidth !== 0) {
        context.strokeStyle = kit.color(mark.stroke);
        context.lineWidth = mark.strokeWidth ?? 1;
        context.lineCap = mark.round ? 'round' : 'butt';
        context.lineJoin = mark.round ? 'round' : 'miter';
        if (mark.dashed) context.setLineDash(DASH);
        if (isApart) trace(context, mark.paths, false, true);
        else context.stroke();
        if (mark.dashed) context.setLineDash([]);
      }
    }
  }
}
