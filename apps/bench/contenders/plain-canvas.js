import { COLORS, SIZE } from '../scenes.js';
import { axesOf, barsAt, ease, lerp, play, PLOT, raceAt } from './plain.js';

function playOnCanvas(element, size, draw) {
  const context = element.appendChild(Object.assign(document.createElement('canvas'), size)).getContext('2d');
  context.textBaseline = 'middle';
  play((step, t) => {
    context.clearRect(0, 0, size.width, size.height);
    draw(context, step, t);
  });
}

const pen = (context, font, textAlign) =>
  Object.assign(context, { font: `${font} sans-serif`, textAlign, fillStyle: '#222' });

export function race(element, scene) {
  const { size } = scene;
  playOnCanvas(element, size, (context, step, t) => {
    const { bars, ticks, year } = raceAt(scene, step, t);
    context.fillStyle = '#e4e4e4';
    for (const { x } of ticks) context.fillRect(x, 26, 1, size.height);
    for (const { i, y, width, height } of bars) {
      context.fillStyle = scene.colors[i];
      context.fillRect(80, y, width, height);
    }
    pen(context, `${scene.fontSize}px`, 'right');
    for (const { name, y, height } of bars) context.fillText(name, 74, y + height / 2);
    context.textAlign = 'left';
    for (const { label, y, width, height } of bars) context.fillText(label, 86 + width, y + height / 2);
    pen(context, '11px', 'center');
    for (const { x, label } of ticks) context.fillText(label, x, 14);
    pen(context, 'bold 64px', 'right').fillText(year, size.width - 10, size.height - 40);
  });
}

export function histogram(element, scene) {
  const { rows, columns } = axesOf(scene);
  playOnCanvas(element, SIZE, (context, step, t) => {
    context.fillStyle = '#e4e4e4';
    for (const { y } of rows) context.fillRect(PLOT.left, y, PLOT.width, 1);
    context.fillStyle = scene.color;
    for (const { x, y, width, height } of barsAt(scene, step, t)) context.fillRect(x, y, width, height);
    pen(context, '11px', 'right');
    for (const { y, label } of rows) context.fillText(label, PLOT.left - 6, y);
    for (const { x, label } of columns) context.fillText(label, x + 6, PLOT.bottom + 14);
  });
}

/** Each row is a stroke that grows from a dot to a line, with MorphChart's widths, opacities and order. */
export function morph(element, rows) {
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
