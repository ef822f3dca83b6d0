// A timebox dragged over 10,000 series of 200: by the chart, and by two programs that scan and redraw at each step.
import { LineDensity } from 'aquanim';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const [SERIES, SAMPLES] = [10_000, 200];
const [LOW, HIGH] = [-60, 60];
const BOX = { x: [80, 100], y: [-18, 2] };
/** A step of the drag, in pixels to the right and up. */
const STEP = 2;

let seed = 1;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
/** Random walks about four waves. */
const series = Array.from({ length: SERIES }, (_, s) => {
  let walk = 20 * random();
  return Array.from({ length: SAMPLES }, (_, i) => (walk += 2 * random()) + 15 * Math.sin(i / 25 + 1.6 * (s % 4)));
});

const host = document.getElementById('chart');
const [width, height] = [host.clientWidth, host.clientHeight];
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

function scan({ x: [start, end], y: [low, high] }) {
  const inside = (y) => y >= low && y <= high;
  const at = (ys, x) => ys[Math.floor(x)] + (ys[Math.ceil(x)] - ys[Math.floor(x)]) * (x % 1);
  return series.filter((ys) => {
    for (let i = Math.ceil(start); i <= end; i++) if (!inside(ys[i])) return false;
    return inside(at(ys, start)) && inside(at(ys, end));
  });
}

function chart() {
  const seen = { boxes: [], counts: [] };
  flushSync(() =>
    createRoot(host).render(
      <LineDensity
        data={series}
        x={series[0].map((_, i) => `${i}`)}
        width={width}
        height={height}
        yAxis={{ domain: [LOW, HIGH] }}
        defaultQueries={[BOX]}
        onQueriesChange={([box]) => seen.boxes.push(box)}
        onMatchesChange={(keys) => (seen.count = keys.length)}
      >
        {({ axes, plot }) => void Object.assign(seen, { axes, plot })}
      </LineDensity>,
    ),
  );
  const picture = host.querySelector('[role=application]');
  const send = (type, by) =>
    flushSync(() =>
      picture.dispatchEvent(new PointerEvent(type, { clientX: seen.axes.x(90) + by, clientY: seen.axes.y(-8) - by })),
    );
  return async (steps) => {
    send('pointerdown', 0);
    for (let i = 0; i < steps; i++) {
      send('pointermove', 4 + STEP * i);
      seen.counts.push(seen.count);
      await nextFrame();
    }
    return { boxes: seen.boxes, counts: seen.counts, plot: seen.plot };
  };
}

/** The same density, from nothing, in as tight a loop as the chart's. */
function density(context, columns, rows) {
  const image = context.createImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  const steps = new Float32Array(columns * (rows + 2));
  const [across, down] = [(SAMPLES - 1) / columns, rows / (HIGH - LOW)];
  return (matches) => {
    steps.fill(0);
    for (const ys of matches) {
      let last = (HIGH - ys[0]) * down;
      for (let column = 0; column < columns; column++) {
        const x = (column + 1) * across;
        const i = Math.min(x | 0, SAMPLES - 2);
        const y = (HIGH - ys[i] - (ys[i + 1] - ys[i]) * (x - i)) * down;
        const low = Math.min(Math.max(Math.min(last, y), 0), rows - 1);
        const high = Math.min(Math.max(last, y, low + 1), rows);
        const weight = 1 / (high - low);
        const first = low | 0;
        const end = high | 0;
        steps[first * columns + column] += weight * (first + 1 - low);
        steps[(first + 1) * columns + column] += weight * (low - first);
        steps[end * columns + column] -= weight * (end + 1 - high);
        steps[(end + 1) * columns + column] -= weight * (high - end);
        last = y;
      }
    }
    for (let i = 0; i < pixels.length; i++) {
      const value = i < columns ? steps[i] : (steps[i] += steps[i - columns]);
      pixels[i] = (((255 * value) / (value + 20)) << 24) | 0xd27e26;
    }
    context.putImageData(image, 0, 0);
  };
}

/** Each matching series as a faint line, which is what most programs do. */
function lines(context, columns, rows) {
  context.strokeStyle = '#267ed210';
  return (matches) => {
    context.clearRect(0, 0, columns, rows);
    for (const ys of matches) {
      context.beginPath();
      for (let i = 0; i < SAMPLES; i++)
        context.lineTo((i * columns) / (SAMPLES - 1), ((HIGH - ys[i]) * rows) / (HIGH - LOW));
      context.stroke();
    }
    // Reading a pixel makes the canvas do its drawing now, where it is timed.
    context.getImageData(0, 0, 1, 1);
  };
}

function redrawn(painter, { boxes, plot }) {
  const canvas = host.appendChild(
    Object.assign(document.createElement('canvas'), { width: plot.width, height: plot.height }),
  );
  const draw = painter(canvas.getContext('2d', { willReadFrequently: true }), plot.width, plot.height);
  draw(scan(BOX));
  return async () => {
    for (const box of boxes) {
      draw(scan(box));
      await nextFrame();
    }
  };
}

window.bench = {
  async mount(name, drag) {
    this.drag = name === 'chart' ? chart() : redrawn({ density, lines }[name], drag);
    await nextFrame();
    await nextFrame();
  },
  countsOf: (boxes) => boxes.map((box) => scan(box).length),
};
