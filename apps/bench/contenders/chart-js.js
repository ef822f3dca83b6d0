// As the performance page advises: only the parts in use, no parsing, and ticks that never rotate.
import { BarController, BarElement, Chart, LinearScale } from 'chart.js';
import { formatCount, SIZE, STEP_MS } from '../scenes.js';

Chart.register(BarController, BarElement, LinearScale);

const FAST = { responsive: false, parsing: false };
const TICKS = { minRotation: 0, maxRotation: 0, sampleSize: 1 };
const canvasIn = (element, size) => element.appendChild(Object.assign(document.createElement('canvas'), size));

/** Chart.js has no race. Each name that reaches the top keeps one bar, whose row is a number that it can animate. */
export function race(element, { top, names, years, values, ranks, colors, size, fontSize }) {
  const runners = [...names.keys()].filter((name) => ranks.some((step) => step[name] < top));
  const pointsAt = (step) =>
    runners.map((name) => ({ x: values[step][name], y: Math.min(ranks[step][name], top + 1) }));
  let year = years[0];
  const labels = {
    id: 'labels',
    afterDatasetsDraw(chart) {
      const { ctx, chartArea, scales } = chart;
      Object.assign(ctx, { font: `${fontSize}px sans-serif`, fillStyle: '#222', textBaseline: 'middle' });
      chart.getDatasetMeta(0).data.forEach(({ x, y }, i) => {
        if (y > chartArea.bottom) return;
        ctx.textAlign = 'right';
        ctx.fillText(names[runners[i]], chartArea.left - 6, y);
        ctx.textAlign = 'left';
        ctx.fillText(formatCount(scales.x.getValueForPixel(x)), x + 6, y);
      });
      Object.assign(ctx, { font: 'bold 64px sans-serif', textAlign: 'right' });
      ctx.fillText(year, size.width - 10, size.height - 40);
    },
  };
  const chart = new Chart(canvasIn(element, size), {
    type: 'bar',
    data: {
      datasets: [
        {
          data: pointsAt(0),
          backgroundColor: runners.map((name) => colors[name]),
          barThickness: (0.77 * size.height) / top,
        },
      ],
    },
    options: {
      ...FAST,
      indexAxis: 'y',
      layout: { padding: { left: 80, right: 70 } },
      animation: { duration: STEP_MS, easing: 'linear' },
      scales: {
        x: { type: 'linear', position: 'top', min: 0, ticks: { ...TICKS, maxTicksLimit: 6 } },
        y: { type: 'linear', reverse: true, min: -0.5, max: top - 0.5, display: false, offset: false },
      },
    },
    plugins: [labels],
  });
  return (step) => {
    year = years[step];
    chart.data.datasets[0].data = pointsAt(step);
    chart.update();
  };
}

export function histogram(element, { states, highest, color, duration }) {
  const points = states.map(({ edges, densities }) =>
    densities.map((y, i) => ({ x: (edges[i] + edges[i + 1]) / 2, y })),
  );
  const bars = { backgroundColor: color, barPercentage: 1, categoryPercentage: 1 };
  const chart = new Chart(canvasIn(element, SIZE), {
    type: 'bar',
    data: { datasets: [{ data: points[0], ...bars }] },
    options: {
      ...FAST,
      normalized: true,
      animation: { duration },
      scales: {
        x: { type: 'linear', min: 0, max: 100, offset: false, grid: { display: false }, ticks: TICKS },
        // One sampled label, "0", would leave no room for the rest.
        y: { min: 0, max: highest, ticks: TICKS, afterFit: (scale) => (scale.width = 50) },
      },
    },
  });
  return (step) => {
    chart.data.datasets[0].data = points[step % 2];
    chart.update();
  };
}
