import { SIZE } from '../scenes.js';
import { axesOf, barsAt, play, PLOT, raceAt } from './plain.js';

function set(node, attributes) {
  for (const name in attributes) node.setAttribute(name, attributes[name]);
  return node;
}

function add(parent, tag, attributes, text) {
  const node = set(parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag)), attributes);
  if (text !== undefined) node.append(text);
  return node;
}

const svgIn = (element, size) =>
  add(element, 'svg', { ...size, 'font-size': 11, fill: '#222', 'dominant-baseline': 'middle' });

export function race(element, scene) {
  const { size } = scene;
  const svg = svgIn(element, size);
  const ticks = raceAt(scene, 0, 0).ticks.map(({ label }) => [
    add(svg, 'rect', { y: 26, width: 1, height: size.height, fill: '#e4e4e4' }),
    add(svg, 'text', { y: 14, 'text-anchor': 'middle' }, label),
  ]);
  const year = add(
    svg,
    'text',
    { x: 950, y: size.height - 40, 'font-size': 64, 'font-weight': 700, 'text-anchor': 'end' },
    '',
  );
  const font = { 'font-size': scene.fontSize };
  let drawn = new Map();
  play((step, t) => {
    const frame = raceAt(scene, step, t);
    const kept = new Map();
    for (const { i, name, label, y, width, height } of frame.bars) {
      const nodes = drawn.get(i) ?? [
        add(svg, 'rect', { x: 80, height, fill: scene.colors[i] }),
        add(svg, 'text', { x: 74, 'text-anchor': 'end', ...font }, name),
        add(svg, 'text', font, label),
      ];
      kept.set(i, nodes);
      set(nodes[0], { y, width });
      set(nodes[1], { y: y + height / 2 });
      set(nodes[2], { x: 86 + width, y: y + height / 2 }).firstChild.nodeValue = label;
    }
    for (const [i, nodes] of drawn) if (!kept.has(i)) for (const node of nodes) node.remove();
    drawn = kept;
    frame.ticks.forEach(({ x }, i) => ticks[i].forEach((node) => set(node, { x })));
    if (year.textContent !== frame.year) year.textContent = frame.year;
  });
}

export function histogram(element, scene) {
  const svg = svgIn(element, SIZE);
  const { rows, columns } = axesOf(scene);
  for (const { y, label } of rows) {
    add(svg, 'rect', { x: PLOT.left, y, width: PLOT.width, height: 1, fill: '#e4e4e4' });
    add(svg, 'text', { x: PLOT.left - 6, y, 'text-anchor': 'end' }, label);
  }
  for (const { x, label } of columns) add(svg, 'text', { x, y: PLOT.bottom + 14, 'text-anchor': 'middle' }, label);
  const rects = barsAt(scene, 0, 0).map(() => add(svg, 'rect', { fill: scene.color }));
  play((step, t) => barsAt(scene, step, t).forEach((bar, i) => set(rects[i], bar)));
}
