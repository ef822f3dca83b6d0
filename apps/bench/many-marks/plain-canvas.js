import { pen, playOnCanvas } from '../contenders/plain-canvas.js';
import { ease, lerp } from '../contenders/plain.js';
import { COLORS, SIZE } from '../scenes.js';

/** Each row is a stroke that grows from a dot to a line, with MorphChart's widths, opacities and order. */
export function lines(element, rows) {
  const [a, b] = ['a', 'b'].map((field) => Float64Array.from(rows, (row) => row[field] / 10));
  // Classes take turns in runs, so that none is painted over the rest and the colour is seldom set.
  const runs = [];
  for (let start = 0; start < rows.length; start += 256) {
    const members = [...rows.keys()].slice(start, start + 256);
    runs.push(...[...'ABC'].map((group, i) => [COLORS[i], members.filter((row) => rows[row].group === group)]));
  }
  const [left, width, bottom, height] = [30, 900, 570, 510];
  playOnCanvas(element, SIZE, (context, step, progress) => {
    const t = ease(step % 2 ? 1 - progress : progress);
    const ink = 1 - (1 - t) ** 4;
    Object.assign(context, { lineCap: 'round', lineWidth: lerp(2.5, 0.5, ink), globalAlpha: lerp(0.5, 0.12, ink) });
    for (const [color, members] of runs) {
      context.strokeStyle = color;
      for (const i of members) {
        const x = left + a[i] * (1 - t) * width;
        context.beginPath();
        context.moveTo(x, bottom - lerp(b[i], a[i], t) * height);
        context.lineTo(x + Math.max(t * width, 0.02), bottom - b[i] * height);
        context.stroke();
      }
    }
    pen(context, '11px', 'center').globalAlpha = Math.abs(2 * t - 1);
    for (let tick = 0; tick <= 10; tick++) {
      context.fillText(tick, left - 12, bottom - (tick * height) / 10);
      if (t < 0.5) context.fillText(tick, left + (tick * width) / 10, bottom + 14);
      else context.fillText(tick, left + width + 12, bottom - (tick * height) / 10);
    }
  });
}
