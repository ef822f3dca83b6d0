// Runs in the browser. A contender exports a function for each scene that it can draw, as in ../page.js.
import { morphRows, STEP_MS } from '../scenes.js';

const ROWS = { lines: 10_000, dots: 100_000 };

/** Work on another thread lets the page's frames run on while the picture lags, so only those repainted count. */
export function framesShown(milliseconds) {
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect } = prototype;
  let [count, isPainted] = [0, false];
  prototype.clearRect = function (...box) {
    isPainted ||= this.canvas.isConnected;
    clearRect.apply(this, box);
  };
  const start = performance.now();
  return new Promise((resolve) => {
    requestAnimationFrame(function note() {
      if (isPainted) count++;
      isPainted = false;
      const seconds = (performance.now() - start) / 1000;
      if (1000 * seconds < milliseconds) return requestAnimationFrame(note);
      prototype.clearRect = clearRect;
      resolve({ count, seconds });
    });
  });
}

export function offer(contender, options) {
  window.bench = {
    play(scene) {
      const show = contender[scene](document.getElementById('chart'), morphRows(ROWS[scene]), options);
      let step = 0;
      if (show) setInterval(() => show(++step), STEP_MS);
    },
    framesShown,
  };
}
