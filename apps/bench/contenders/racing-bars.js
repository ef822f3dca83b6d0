import { race as start } from 'racing-bars';
import { STEP_MS } from '../scenes.js';

export async function race(element, { rows, top, colors, names, size, fontSize }) {
  const data = rows.map(({ year, name, value }) => ({ date: `${year}-01-01`, name, value }));
  await start(data, element, {
    ...size,
    topN: top,
    tickDuration: STEP_MS,
    labelsPosition: 'outside',
    labelsWidth: 80,
    dateCounter: 'YYYY',
    colorMap: Object.fromEntries(names.map((name, i) => [name, colors[i]])),
    controlButtons: 'none',
    overlays: 'none',
    autorun: true,
  });
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = `#chart .label, #chart .valueLabel { font-size: ${fontSize}px !important }`;
}
