// Runs in the browser.
import { AnimatedNetwork } from 'aquanim';
import { layoutGraph } from 'aquanim/core';
import { playOnCanvas } from '../contenders/plain-canvas.js';
import { ease, lerp } from '../contenders/plain.js';
import { stepper } from '../contenders/react-steps.jsx';
import { framesShown } from '../many-marks/page.js';
import { COLORS, SIZE, STEP_MS } from '../scenes.js';

const element = document.getElementById('chart');
const chart = (propsAt) => stepper(element, (step) => <AnimatedNetwork {...SIZE} {...propsAt(step)} />);

/** A stroke for each edge and a dot for each node, which a canvas draws faster than one long path of each. */
function plain(edges, layouts) {
  const index = new Map(layouts[0].keys.map((key, i) => [key, i]));
  const ends = edges.map(({ source, target }) => [index.get(source), index.get(target)]);
  const [from, to] = layouts.map(({ xs, ys }) => {
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const scale = Math.min(SIZE.width / (Math.max(...xs) - left), SIZE.height / (Math.max(...ys) - top));
    return [xs.map((x) => (x - left) * scale), ys.map((y) => (y - top) * scale)];
  });
  playOnCanvas(element, SIZE, (context, step, progress) => {
    const t = ease(step % 2 ? 1 - progress : progress);
    const [xs, ys] = from.map((values, axis) => values.map((value, i) => lerp(value, to[axis][i], t)));
    Object.assign(context, { strokeStyle: '#267ed266', lineWidth: 0.5, fillStyle: COLORS[0] });
    for (const [a, b] of ends) {
      context.beginPath();
      context.moveTo(xs[a], ys[a]);
      context.lineTo(xs[b], ys[b]);
      context.stroke();
    }
    for (let i = 0; i < xs.length; i++) {
      context.beginPath();
      context.arc(xs[i], ys[i], 1, 0, 2 * Math.PI);
      context.fill();
    }
  });
}

window.bench = {
  framesShown,
  /** Moves to and fro between two layouts that are already worked out. */
  move(edges, isPlain) {
    const first = layoutGraph({ edges });
    const layouts = [first, layoutGraph({ edges }, { model: 't-fdp', start: first })];
    if (isPlain) return plain(edges, layouts);
    const show = chart((step) => ({ edges, positions: layouts[step % 2], duration: STEP_MS }));
    let step = 0;
    setInterval(() => show(++step), STEP_MS);
  },
  /** Lays out afresh, and resolves to the tasks that the browser reported as long: those over 50 ms. */
  async layOut(edges, layout) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    const tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    await new Promise((onPositionsChange) => chart(() => ({ edges, layout, onPositionsChange })));
    await new Promise((resolve) => setTimeout(resolve, 1500));
    return tasks;
  },
  /** Takes the pointer round a circle, a step on every frame. */
  async circle(edges) {
    await new Promise((onPositionsChange) => chart(() => ({ edges, fisheye: true, onPositionsChange })));
    requestAnimationFrame(function step(time) {
      const [clientX, clientY] = [480 + 180 * Math.cos(time / 300), 300 + 180 * Math.sin(time / 300)];
      const move = new PointerEvent('pointermove', { clientX, clientY, pointerType: 'mouse', bubbles: true });
      document.elementFromPoint(clientX, clientY).dispatchEvent(move);
      requestAnimationFrame(step);
    });
  },
};
