// Runs in the browser. A contender exports a function for each kind of scene that it can draw. One that returns
// `show` is called with 1, 2, 3... once a step; one that returns nothing plays by itself.
import { confusionMatrix, histogramScene, raceScene, STEP_MS } from './scenes.js';

const SCENES = {
  race12: ['race', () => raceScene(200, 12)],
  race100: ['race', () => raceScene(1000, 100)],
  histogram: ['histogram', () => histogramScene(200, 500)],
  area: ['histogram', () => ({ ...histogramScene(10, 23), color: '#0000ff', duration: 8000, isArea: true })],
  mosaic: ['mosaic', () => confusionMatrix(100)],
  twenty: [
    'twenty',
    () => ({ race: raceScene(200, 8), histogram: histogramScene(12, 30), matrix: confusionMatrix(4) }),
  ],
};

export function offer(contender, options) {
  let show;
  window.bench = {
    async mount(name) {
      const [kind, make] = SCENES[name];
      show = await contender[kind](document.getElementById('chart'), make(), options);
    },
    show: (step) => show(step),
    play() {
      if (!show) return;
      let step = 1;
      show(step);
      setInterval(() => show(++step), STEP_MS);
    },
    /** The times of the frames that the browser shows in the next while. */
    frames: (milliseconds) =>
      new Promise((resolve) => {
        const times = [];
        requestAnimationFrame(function note(time) {
          times.push(time);
          if (time - times[0] < milliseconds) requestAnimationFrame(note);
          else resolve(times);
        });
      }),
  };
}
