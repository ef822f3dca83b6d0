// Runs in the browser.
import { seeded, SIZE, STEP_MS } from '../scenes.js';
import { framesShown } from '../many-marks/page.js';

/** Upright edges are rounded alike all along their length, so the picture is turned a little before it is counted. */
const ASKEW = new DOMMatrix().translate(60, 0).rotate(5);
const ROOM = [SIZE.width + 60, SIZE.height + 90];

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The pixels that some outlines cover between them. */
function coverOf(outlines, context) {
  context.reset();
  // Where two tiles meet in a pixel, their parts of it add up.
  context.globalCompositeOperation = 'lighter';
  for (const [path, matrix] of outlines) {
    context.setTransform(ASKEW.multiply(matrix));
    context.fill(path);
  }
  const { data } = context.getImageData(0, 0, ...ROOM);
  let cover = 0;
  for (let i = 3; i < data.length; i += 4) cover += data[i];
  return cover / 255;
}

export function offer({ draw, pathsOf }) {
  const element = document.getElementById('chart');
  window.bench = {
    framesShown,

    /** Random walks of 2,000 values. */
    play() {
      const { uniform, normal } = seeded(7);
      let data = Array.from({ length: 2000 }, (_, i) => ({
        name: `Name ${i}`,
        value: Math.round(1e4 * Math.exp(normal())),
      }));
      const states = Array.from({ length: 12 }, () => {
        data = data.map(({ name, value }) => ({ name, value: Math.round(value * (0.95 + 0.1 * uniform())) }));
        return { layout: 'treemap', data };
      });
      const show = draw(element, (step) => states[step % 12], { duration: STEP_MS });
      let step = 0;
      setInterval(() => show(++step), STEP_MS);
    },

    /**
     * The worst frames between two states. An area's error is how far its part of all the areas lies outside its shares
     * at the two ends, over that share. Tiles under 1% are left out, as pixels measure them badly.
     */
    async faults(states, samples = 12, duration = 2400) {
      const show = draw(element, (step) => states[step], { duration, renderer: 'svg' });
      await sleep(1500);
      const names = states[0].data.map(({ name }) => name);
      const shares = states.map(({ data }) => {
        const total = sum(data.map(({ value }) => value));
        return new Map(data.map(({ name, value }) => [name, value / total]));
      });
      show(1);
      const frames = [];
      for (let i = 0; i < samples; i++) {
        await sleep(duration / (samples + 1));
        frames.push(
          names.map((name) => pathsOf(name).map((path) => [new Path2D(path.getAttribute('d')), path.getScreenCTM()])),
        );
      }
      const context = new OffscreenCanvas(...ROOM).getContext('2d', { willReadFrequently: true });
      const worst = { error: 0, overlap: 0 };
      for (const tiles of frames) {
        const areas = tiles.map((outlines) => coverOf(outlines, context));
        worst.overlap = Math.max(worst.overlap, 1 - coverOf(tiles.flat(), context) / sum(areas));
        names.forEach((name, i) => {
          const [low, high] = shares.map((each) => each.get(name)).sort((a, b) => a - b);
          const share = areas[i] / sum(areas);
          if (low >= 0.01) worst.error = Math.max(worst.error, 1 - share / low, share / high - 1);
        });
      }
      return worst;
    },
  };
}
