import { Chart, Decimation, LinearScale, LineController, LineElement, PointElement } from 'chart.js';
import { host, offer, size } from './page.js';

Chart.register(Decimation, LinearScale, LineController, LineElement, PointElement);

// As its manual's page on performance advises.
offer(({ xs, ys }, algorithm) => {
  const canvas = host.appendChild(Object.assign(document.createElement('canvas'), size));
  const data = Array.from(xs, (x, i) => ({ x, y: ys[i] }));
  const chart = new Chart(canvas, {
    type: 'line',
    data: { datasets: [{ data, borderColor: '#267ed2', borderWidth: 1, pointRadius: 0 }] },
    options: {
      responsive: false,
      animation: false,
      parsing: false,
      normalized: true,
      scales: { x: { type: 'linear', min: 0, max: xs.length - 1, ticks: { maxRotation: 0 } } },
      plugins: { decimation: { enabled: Boolean(algorithm), algorithm } },
    },
  });
  return {
    zoom([min, max]) {
      Object.assign(chart.options.scales.x, { min, max });
      chart.update('none');
    },
    drawn() {
      const kept = chart.data.datasets[0].data;
      return { xs: kept.map(({ x }) => x), ys: kept.map(({ y }) => y), columns: Math.round(chart.chartArea.width) };
    },
  };
});
