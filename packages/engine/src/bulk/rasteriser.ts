import type { Batch } from './batch';

/** A batch with all that it takes from the page settled, so that it can cross to another thread. */
export interface Layer extends Omit<Batch, 'pens'> {
  /** Of the picture, in the screen's pixels. */
  width: number;
  height: number;
  /** The screen's pixels to each of the batch's. */
  scale: number;
  /** Five numbers for each: its colour as 0xBBGGRR, that colour's alpha, its size, its opacity, and 1 if it is open. */
  pens: Float64Array;
}

/**
 * Makes the function that draws a layer. Dots, segments and thin polylines are blended straight into a buffer of
 * pixels. From the first mark of another kind on, a canvas draws them.
 *
 * A worker runs this function's own text. So it refers to nothing outside itself, and keeps to syntax for which no
 * compiler adds a helper: no spread, destructuring or `for...of`.
 */
export function rasteriser(): (layer: Layer) => ImageBitmap {
  const { abs, ceil, floor, imul, max, min, sqrt } = Math;
  const canvas = new OffscreenCanvas(1, 1);
  // A canvas in main memory has no context to lose.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  let image = new ImageData(1, 1);

  /** Blends two channels at a time into a premultiplied pixel. `alpha` is 0..256. */
  function blend(pixels: Int32Array, at: number, color: number, alpha: number): void {
    const old = pixels[at];
    const redBlue = imul(color & 0xff00ff, alpha) + imul(old & 0xff00ff, 256 - alpha) + 0x800080;
    const rest = imul((color >> 8) & 0xff00ff, alpha) + imul((old >> 8) & 0xff00ff, 256 - alpha) + 0x800080;
    pixels[at] = ((redBlue >> 8) & 0xff00ff) | (rest & ~0xff00ff);
  }

  /** A round pen of radius `r` from one point to another. Under a pixel wide it is Wu's line, as in a browser. */
  // prettier-ignore
  function stroke(
    pixels: Int32Array, width: number, height: number,
    x0: number, y0: number, x1: number, y1: number, r: number, color: number, alpha: number,
  ): void {
    // u runs along the longer side of the segment's box, from its lower end, and v across.
    const isSteep = abs(y1 - y0) > abs(x1 - x0);
    const isBack = isSteep ? y1 < y0 : x1 < x0;
    const u0 = isSteep ? min(y0, y1) : min(x0, x1);
    const v0 = isSteep ? (isBack ? x1 : x0) : isBack ? y1 : y0;
    const run = abs(isSteep ? y1 - y0 : x1 - x0);
    const slope = run > 0 ? (isSteep ? (x1 - x0) / (y1 - y0) : (y1 - y0) / (x1 - x0)) : 0;
    const columns = isSteep ? height : width;
    const rows = isSteep ? width : height;
    const uStep = isSteep ? width : 1;
    const vStep = isSteep ? 1 : width;
    if (r <= 0.5 && run > 0.1) {
      const ink = (alpha * 2 * r + 0.5) | 0;
      const first = min(max(floor(u0), 0), columns) | 0;
      const last = max(min(ceil(u0 + run), columns), 0) | 0;
      // In 65,536ths of a pixel. A line that starts too far off for that cannot reach the picture.
      const start = v0 + (first + 0.5 - u0) * slope - 0.5;
      const rise = (slope * 65536) | 0;
      if (abs(start) + columns > 32767) return;
      for (let u = first, v = (start * 65536) | 0; u < last; u++, v = (v + rise) | 0) {
        const whole = u === first || u === last - 1 ? (ink * (min(u + 1, u0 + run) - max(u, u0))) | 0 : ink;
        const row = v >> 16;
        const lower = (imul(v & 0xffff, whole) + 0x8000) >> 16;
        const at = (imul(u, uStep) + imul(row, vStep)) | 0;
        if (row >= 0 && row < rows) blend(pixels, at, color, whole - lower);
        if (row >= -1 && row < rows - 1) blend(pixels, at + vStep, color, lower);
      }
      return;
    }
    const stretch = sqrt(1 + slope * slope);
    const cos = 1 / stretch;
    const sin = slope * cos;
    const length = run * stretch;
    const reach = max(r, 0.5) + 0.5;
    const ink = r < 0.5 ? alpha * 3 * r * r : alpha;
    const last = max(min(ceil(u0 + run + reach - 0.5), columns), 0) | 0;
    for (let u = min(max(ceil(u0 - reach - 0.5), 0), columns) | 0; u < last; u++) {
      const du = u + 0.5 - u0;
      const middle = v0 + du * slope - 0.5;
      const end = max(min(ceil(middle + reach * stretch), rows), 0) | 0;
      for (let v = min(max(ceil(middle - reach * stretch), 0), rows) | 0; v < end; v++) {
        const dv = v + 0.5 - v0;
        const along = du * cos + dv * sin;
        const aside = dv * cos - du * sin;
        const beyond = along < 0 ? along : along > length ? along - length : 0;
        const cover = reach - (beyond === 0 ? abs(aside) : sqrt(aside * aside + beyond * beyond));
        if (cover > 0) blend(pixels, u * uStep + v * vStep, color, ((cover < 1 ? cover : 1) * ink + 0.5) | 0);
      }
    }
  }

  function unpremultiply(pixels: Int32Array): void {
    for (let at = 0; at < pixels.length; at++) {
      const pixel = pixels[at];
      if (pixel >>> 24 === 0) continue;
      const gain = 255 / (pixel >>> 24);
      pixels[at] =
        (pixel & 0xff000000) |
        ((((pixel >> 16) & 255) * gain + 0.5) << 16) |
        ((((pixel >> 8) & 255) * gain + 0.5) << 8) |
        ((pixel & 255) * gain + 0.5);
    }
  }

  return function (layer) {
    const width = layer.width;
    const height = layer.height;
    const scale = layer.scale;
    const points = layer.points;
    const pens = layer.pens;
    if (image.width !== width || image.height !== height)
      image = new ImageData((canvas.width = width), (canvas.height = height));
    const pixels = new Int32Array(image.data.buffer).fill(0);
    let isBuffered = true;
    let lastColor = 0;
    function flush(): void {
      if (!isBuffered) return;
      isBuffered = false;
      unpremultiply(pixels);
      context.putImageData(image, 0, 0);
      context.lineCap = context.lineJoin = 'round';
    }
    for (let i = 0; i < layer.penOf.length; i++) {
      const start = layer.starts[i];
      const end = layer.starts[i + 1];
      const pen = 5 * layer.penOf[i];
      const color = pens[pen] | 0xff000000;
      const size = (layer.sizes ? layer.sizes[i] : pens[pen + 2]) * scale;
      const opacity = min(layer.opacities ? layer.opacities[i] : pens[pen + 3], 1);
      const alpha = opacity * pens[pen + 1];
      const isFilled = end - start > 4 && !pens[pen + 4];
      let sum = size;
      for (let k = start; k < end; k++) sum += points[k];
      if (!(end > start && sum - sum === 0 && opacity >= 0.005 && (size > 0 || isFilled))) continue;
      if (isFilled || (end - start > 4 && size > 1)) flush();
      if (isBuffered) {
        for (let k = start; k === start || k < end - 2; k += 2) {
          const next = min(k + 2, end - 2);
          const x = points[k] * scale;
          const y = points[k + 1] * scale;
          stroke(
            pixels,
            width,
            height,
            x,
            y,
            points[next] * scale,
            points[next + 1] * scale,
            size / 2,
            color,
            alpha * 256,
          );
        }
        continue;
      }
      if (color !== lastColor)
        context.fillStyle = context.strokeStyle = `rgb(${color & 255},${(color >> 8) & 255},${(color >> 16) & 255})`;
      lastColor = color;
      context.globalAlpha = alpha;
      context.beginPath();
      for (let k = start; k < end; k += 2) context.lineTo(points[k] * scale, points[k + 1] * scale);
      if (isFilled) context.fill();
      if (!(size > 0)) continue;
      if (isFilled) context.closePath();
      // Browsers draw nothing for a line with no length.
      else if (end - start <= 4) context.lineTo(points[end - 2] * scale + 0.02, points[end - 1] * scale);
      context.lineWidth = size;
      context.stroke();
    }
    flush();
    return canvas.transferToImageBitmap();
  };
}
