import {
  BASELINE_SHIFT,
  DASH,
  HALO_WIDTH,
  type GroupMark,
  type ImageMark,
  type LineMark,
  type Mark,
  type Points,
  type RectMark,
  type ShapeMark,
  type TextMark,
} from '@aquanim/core/marks';
import { directionOf } from '../text/direction';
import type { Measure } from '../text/measure';
import { isVisible } from './svg-node';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** What a canvas needs that SVG gets from the page. */
export interface CanvasKit {
  fontFamily: string;
  measure: Measure;
  /** A colour with its variables resolved. */
  color(css: string): string;
}

/** A picture, or undefined while it loads or if it cannot. */
type ImageOf = (href: string) => (CanvasImageSource & { width: number; height: number }) | undefined;

type Write = 'fillText' | 'strokeText';

function trace(context: Context, paths: readonly Points[], isClosed: boolean, isApart?: boolean): void {
  for (const points of paths) {
    if (isApart) context.beginPath();
    context.moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    if (isClosed) context.closePath();
    if (isApart) context.stroke();
  }
}

const plainColors = /* @__PURE__ */ new Map<string, string>();

/** A blend as `rgba()`, which a canvas parses far faster than `color-mix()`. */
function plain(context: Context, color: string): string {
  let known = plainColors.get(color);
  if (!known) {
    if (plainColors.size > 2000) plainColors.clear();
    context.shadowColor = color;
    const [r, g, b, alpha = 1] = /^color\(srgb (.+)\)/.exec(context.shadowColor)?.[1].split(/[ /]+/) ?? [];
    context.shadowColor = '#0000';
    plainColors.set(color, (known = b ? `rgba(${[r, g, b].map((part) => Math.round(255 * +part))},${alpha})` : color));
  }
  return known;
}

/** Draws marks on a canvas as the SVG painter does in the page. */
export function drawMarks(context: Context, marks: readonly Mark[], kit: CanvasKit, imageOf?: ImageOf): void {
  // A canvas parses a font or a colour each time it is set, and neighbouring marks mostly share them.
  let pen: {
    alpha?: number;
    font?: number;
    align?: CanvasTextAlign;
    direction?: CanvasDirection;
    fill?: string;
    stroke?: string;
  } = {};
  const fillWith = (color: string) =>
    pen.fill === color || (context.fillStyle = plain(context, kit.color((pen.fill = color))));
  function strokeWith(color: string, width: number, isRound?: boolean): void {
    if (pen.stroke !== color) context.strokeStyle = plain(context, kit.color((pen.stroke = color)));
    context.lineWidth = width;
    context.lineCap = isRound ? 'round' : 'butt';
    context.lineJoin = isRound ? 'round' : 'miter';
  }
  function restore(): void {
    context.restore();
    pen = {};
  }

  /** A canvas has no tabular figures, so where a font's 1 is narrow, each digit is centred in a cell of its own. */
  function write(
    method: Write,
    { text, size, weight, anchor = 'start', tabular }: TextMark,
    x: number,
    y: number,
  ): void {
    const direction = directionOf(text);
    if (pen.direction !== direction) context.direction = pen.direction = direction;
    const cell = tabular && direction === 'ltr' ? kit.measure('0', size, weight, true) : 0;
    const inCells = cell && kit.measure('1', size, weight) < cell;
    const align = inCells || anchor === 'middle' ? 'center' : anchor === 'end' ? 'right' : 'left';
    if (pen.align !== align) context.textAlign = pen.align = align;
    if (!inCells) return context[method](text, x, y);
    if (anchor !== 'start') x -= kit.measure(text, size, weight, true) / (anchor === 'end' ? 1 : 2);
    for (const piece of text.match(/\d|\D+/g)!) {
      const advance = piece >= '0' && piece < ':' ? cell : kit.measure(piece, size, weight);
      context[method](piece, x + advance / 2, y);
      x += advance;
    }
  }

  function drawText(mark: TextMark): void {
    const { size, weight = 400, angle, halo } = mark;
    let { x, y } = mark;
    if (pen.font !== weight * 1000 + size) context.font = `${weight} ${size}px ${kit.fontFamily}`;
    pen.font = weight * 1000 + size;
    if (angle) {
      context.save();
      context.translate(x, y);
      context.rotate((angle * Math.PI) / 180);
      x = y = 0;
    }
    y += BASELINE_SHIFT * size;
    if (halo) {
      strokeWith(halo, HALO_WIDTH, true);
      write('strokeText', mark, x, y);
    }
    fillWith(mark.fill);
    write('fillText', mark, x, y);
    if (angle) restore();
  }

  function drawPath(mark: RectMark | ShapeMark | LineMark): void {
    const isApart = mark.type === 'line' && mark.apart;
    const isFilled = mark.type !== 'line' && mark.fill && mark.fill !== 'none' && fillWith(mark.fill);
    if (mark.type === 'rect' && isFilled && !mark.radius && !mark.stroke)
      return context.fillRect(mark.x, mark.y, mark.width, mark.height);
    context.beginPath();
    if (mark.type !== 'rect') trace(context, isApart ? [] : mark.paths, mark.type === 'shape' && Boolean(mark.stroke));
    else context.roundRect(mark.x, mark.y, mark.width, mark.height, mark.radius);
    if (isFilled) context.fill();
    if (!mark.stroke || mark.strokeWidth === 0) return;
    strokeWith(mark.stroke, mark.strokeWidth ?? 1, mark.round);
    if (mark.dashed) context.setLineDash(DASH);
    if (isApart) trace(context, mark.paths, false, true);
    else context.stroke();
    if (mark.dashed) context.setLineDash([]);
  }

  function drawImage(mark: ImageMark): void {
    const image = (mark.drawn?.() as OffscreenCanvas | undefined) ?? imageOf?.(mark.href);
    if (!image) return;
    const scale = Math.min(mark.width / image.width, mark.height / image.height);
    const [width, height] = [image.width * scale, image.height * scale];
    context.drawImage(image, mark.x + (mark.width - width) / 2, mark.y + (mark.height - height) / 2, width, height);
  }

  function drawGroup({ marks, clip, mask }: Pick<GroupMark, 'marks' | 'clip' | 'mask'>, opacity: number): void {
    if (clip || mask) {
      context.save();
      context.beginPath();
      if (clip) context.rect(clip.x, clip.y, clip.width, clip.height);
      else trace(context, [mask!], true);
      context.clip();
    }
    for (const mark of marks) {
      if (!isVisible(mark)) continue;
      const alpha = opacity * Math.min(mark.opacity ?? 1, 1);
      if (pen.alpha !== alpha) context.globalAlpha = pen.alpha = alpha;
      if (mark.type === 'text') drawText(mark);
      else if (mark.type === 'group') drawGroup(mark, alpha);
      else if (mark.type === 'image') drawImage(mark);
      else drawPath(mark);
    }
    if (clip || mask) restore();
  }

  drawGroup({ marks }, 1);
}
