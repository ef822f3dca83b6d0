import { SIZE } from '../scenes.js';
import { axesOf, barsAt, play, PLOT, raceAt } from './plain.js';

export function playOnCanvas(element, size, draw) {
  const context = element.appendChild(Object.assign(document.createElement('canvas'), size)).getContext('2d');
  context.textBaseline = 'middle';
  play((step, t) => {
    context.clearRect(0, 0, size.width, size.height);
    draw(context, step, t);
  });
}

export const pen = (context, font, textAlign) =>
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
