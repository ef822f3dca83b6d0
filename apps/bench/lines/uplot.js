import uPlot from 'uplot';
import { host, offer, size } from './page.js';

offer(({ xs, ys }) => {
  const options = { ...size, legend: { show: false }, scales: { x: { time: false } } };
  const chart = new uPlot({ ...options, series: [{}, { stroke: '#267ed2', width: 1 }] }, [xs, ys], host);
  // All that its style sheet does for the picture.
  host.querySelector('canvas').style.width = `${size.width}px`;
  return { zoom: ([min, max]) => chart.setScale('x', { min, max }) };
});
