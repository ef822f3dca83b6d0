// The geometry that the two floors share. They have no layout, theme, access or input checks.
import { formatCount, STEP_MS } from '../scenes.js';

export const lerp = (a, b, t) => a + (b - a) * t;
export const ease = (t) => t * t * (3 - 2 * t);

/** Calls `draw` on each frame with the step and the share of it that has passed. */
export function play(draw) {
  const start = performance.now();
  requestAnimationFrame(function frame() {
    const position = (performance.now() - start) / STEP_MS;
    draw(Math.floor(position), position % 1);
    requestAnimationFrame(frame);
  });
}

export function raceAt({ top, names, years, values, ranks, orders, size }, count, t) {
  const step = count % (years.length - 1);
  const row = (size.height - 30) / top;
  const most = lerp(values[step][orders[step][0]], values[step + 1][orders[step + 1][0]], t);
  const scale = (size.width - 150) / most;
  const runners = new Set([...orders[step].slice(0, top), ...orders[step + 1].slice(0, top)]);
  const bars = [...runners].map((i) => {
    const value = lerp(values[step][i], values[step + 1][i], t);
    const y = 30 + row * lerp(Math.min(ranks[step][i], top), Math.min(ranks[step + 1][i], top), ease(t));
    return { i, name: names[i], label: formatCount(value), y, width: value * scale, height: row * 0.82 };
  });
  const ticks = [0, 2e5, 4e5, 6e5, 8e5, 1e6].map((value) => ({ x: 80 + value * scale, label: `${value / 1000}K` }));
  return { bars, ticks, year: `${years[step]}` };
}

export const PLOT = { left: 50, top: 10, width: 900, bottom: 570 };

export function axesOf({ highest }) {
  const shares = [0, 0.25, 0.5, 0.75, 1];
  return {
    rows: shares.map((share) => ({ y: lerp(PLOT.bottom, PLOT.top, share), label: `${share * highest}` })),
    columns: shares.map((share) => ({ x: PLOT.left + share * PLOT.width, label: `${share * 100}` })),
  };
}

/** Tweens each bar by its index, as the peers do. */
export function barsAt({ states, highest }, step, progress) {
  const [from, to] = [states[step % 2].densities, states[(step + 1) % 2].densities];
  const t = ease(progress);
  const width = lerp(PLOT.width / from.length, PLOT.width / to.length, t);
  return Array.from({ length: Math.max(from.length, to.length) }, (_, i) => {
    const height = (lerp(from[i] ?? 0, to[i] ?? 0, t) / highest) * (PLOT.bottom - PLOT.top);
    return { x: PLOT.left + i * width, y: PLOT.bottom - height, width, height };
  });
}
