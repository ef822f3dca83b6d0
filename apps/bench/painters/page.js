// The same frames through each painter that could draw many marks. A frame is done when its pixels are.
import { rasteriser } from '../../../packages/engine/src/bulk/rasteriser.ts';
import { lerp } from '../contenders/plain.js';
import { morphRows, SIZE } from '../scenes.js';
import { webgl } from './webgl.js';

/** Each row's segment at a progress, in shares of the picture, and the one pen's size and opacity. */
const SCENES = {
  lines: { count: 10_000, pen: [0.5, 0.12], ends: (a, b, t) => [a * (1 - t), lerp(b, a, t), a * (1 - t) + t, b] },
  dots: { count: 100_000, pen: [2.5, 0.5], ends: (a, b, t) => [lerp(a, b, t), lerp(b, a, t)] },
};

function layersOf({ count, pen, ends }, frames) {
  const rows = morphRows(count);
  return Array.from({ length: frames }, (_, frame) => {
    const shares = rows.flatMap(({ a, b }) => ends(a / 10, b / 10, (frame + 0.5) / frames));
    return {
      ...SIZE,
      scale: 1,
      points: Float32Array.from(shares, (share, i) => (i % 2 ? (1 - share) * SIZE.height : share * SIZE.width)),
      starts: Uint32Array.from({ length: count + 1 }, (_, i) => (i * shares.length) / count),
      penOf: new Uint32Array(count),
      pens: Float64Array.of(0xd27e26, 1, ...pen, 0),
    };
  });
}

/** A stroke for each mark, since overlaps must add up. Like `rasteriser`, it can be sent to a worker as text. */
function stroker() {
  let context;
  return ({ width, height, points, starts, pens }) => {
    context ??= new OffscreenCanvas(width, height).getContext('2d');
    Object.assign(context, { strokeStyle: '#267ed2', lineCap: 'round', lineWidth: pens[2], globalAlpha: pens[3] });
    for (let i = 1; i < starts.length; i++) {
      context.beginPath();
      context.moveTo(points[starts[i - 1]], points[starts[i - 1] + 1]);
      context.lineTo(points[starts[i] - 2] + 0.02, points[starts[i] - 1]);
      context.stroke();
    }
    return context.canvas.transferToImageBitmap();
  };
}

const inWorker = (make) => () => {
  const source = `const draw = (${make})(); onmessage = ({ data }) => { const p = draw(data); postMessage(p, [p]); }`;
  const worker = new Worker(URL.createObjectURL(new Blob([source])));
  return (layer) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage(layer);
    });
};

const PAINTERS = {
  canvas: stroker,
  canvasApart: inWorker(stroker),
  webgl,
  buffer: rasteriser,
  bufferApart: inWorker(rasteriser),
};

let paint, layers;
window.bench = {
  /** Makes the frames and draws one, so that compiling is not timed. */
  async prepare(painter, scene, frames) {
    const canvas = Object.assign(document.createElement('canvas'), SIZE);
    const context = document.getElementById('chart').appendChild(canvas).getContext('2d');
    const draw = PAINTERS[painter]();
    paint = async (layer) => {
      const picture = await draw(layer);
      context.clearRect(0, 0, SIZE.width, SIZE.height);
      context.drawImage(picture, 0, 0);
      picture.close();
      await new Promise(requestAnimationFrame);
    };
    layers = layersOf(SCENES[scene], frames);
    await paint(layers.at(-1));
    if (!context.getImageData(0, 0, SIZE.width, SIZE.height).data.some(Boolean)) throw new Error('Nothing was drawn');
  },
  async play() {
    const start = performance.now();
    for (const layer of layers) await paint(layer);
    return (performance.now() - start) / 1000;
  },
};
