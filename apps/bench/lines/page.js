// One series, drawn and zoomed by whichever contender is offered.
export const host = document.getElementById('chart');
export const size = { width: host.clientWidth, height: host.clientHeight };
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** A random walk with noise, and a rare spike. */
function seriesOf(count) {
  let [seed, walk] = [1, 0];
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
  const xs = new Float64Array(count).map((_, i) => i);
  const next = () => (walk += (60 * random()) / Math.sqrt(count)) + random() + (random() > 0.5 - 8 / count ? 15 : 0);
  return { xs, ys: xs.map(next) };
}

/** The pixels that a line 1 px wide covers with no anti-aliasing, by Bresenham's rule. */
function pixelsOf({ xs, ys }, columns, [x0, x1], [low, high]) {
  const pixels = new Uint8Array((columns + 1) * (size.height + 1));
  const columnOf = (i) => Math.floor((columns * (xs[i] - x0)) / (x1 - x0));
  const rowOf = (i) => Math.floor((size.height * (ys[i] - low)) / (high - low));
  for (let i = 1; i < xs.length; i++) {
    const [u, v] = [columnOf(i - 1), rowOf(i - 1)];
    const [du, dv] = [columnOf(i) - u, rowOf(i) - v];
    const steps = Math.max(Math.abs(du), Math.abs(dv), 1);
    for (let k = 0; k <= steps; k++)
      pixels[Math.round(v + (dv * k) / steps) * (columns + 1) + Math.round(u + (du * k) / steps)] = 1;
  }
  return pixels;
}

/** `mount(series, option)` draws the series, and gives `zoom(domain, share)` and `drawn()`, the vertices and columns. */
export function offer(mount) {
  let series, chart;
  window.bench = {
    prepare: (count) => void (series = seriesOf(count)),
    async mount(option) {
      chart = mount(series, option);
      await nextFrame();
      await nextFrame();
    },
    /** From the whole series to its middle tenth, at a steady rate. */
    async zoom(steps) {
      const last = series.xs.length - 1;
      for (let step = 1; step <= steps; step++) {
        const half = (last / 2) * 0.1 ** (step / steps);
        chart.zoom([last / 2 - half, last / 2 + half], step / steps);
        await nextFrame();
      }
    },
    difference() {
      const { columns, ...drawn } = chart.drawn();
      const range = [Math.min, Math.max].map((pick) => series.ys.reduce((a, b) => pick(a, b)));
      const [all, own] = [series, drawn].map((each) => pixelsOf(each, columns, [0, series.xs.length - 1], range));
      const count = (pixels) => pixels.reduce((sum, pixel) => sum + pixel, 0);
      return { vertices: drawn.xs.length, inked: count(all), differing: count(all.map((pixel, i) => pixel ^ own[i])) };
    },
  };
}
