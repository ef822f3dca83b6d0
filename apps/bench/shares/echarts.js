// With no gaps, padding or breadcrumb, so that at rest its areas are true.
import { PieChart, TreemapChart } from 'echarts/charts';
import { init, use as register } from 'echarts/core';
import { UniversalTransition } from 'echarts/features';
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers';
import { COLORS, SIZE } from '../scenes.js';

/** In SVG each item has a colour of its own, by which its path is found. */
const fills = new Map();

export function draw(element, stateAt, { duration, renderer = 'canvas' }) {
  register([TreemapChart, PieChart, UniversalTransition, CanvasRenderer, SVGRenderer]);
  const chart = init(element, null, { ...SIZE, renderer });
  stateAt(0).data.forEach(({ name }, i) => fills.set(name, renderer === 'svg' ? `rgb(${i},99,99)` : COLORS[i % 8]));
  const isMorph = stateAt(0).layout !== stateAt(1).layout;
  const treemap = { left: 0, top: 0, right: 0, bottom: 0, roam: false, breadcrumb: { show: false }, visibleMin: 0 };
  function show(step) {
    const { layout, data } = stateAt(step);
    const series = {
      ...(layout === 'treemap' && treemap),
      id: 'shares',
      type: layout,
      universalTransition: isMorph,
      animationDurationUpdate: duration,
      data: data.map(({ name, value }) => ({ id: name, name, value, itemStyle: { color: fills.get(name) } })),
    };
    chart.setOption({ series });
  }
  show(0);
  return show;
}

export const pathsOf = (name) => [...document.querySelectorAll(`path[fill="${fills.get(name)}"]`)];
