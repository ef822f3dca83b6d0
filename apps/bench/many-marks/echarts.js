// Large mode does not animate, so it is given each frame's points, in the flat arrays that it reads fastest.
import { ScatterChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import { init, use as register } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { ease, lerp, play } from '../contenders/plain.js';
import { COLORS } from '../scenes.js';

export function dots(element, rows) {
  register([ScatterChart, GridComponent, CanvasRenderer]);
  const chart = init(element);
  const classes = [...'ABC'].map((name) => rows.filter(({ group }) => group === name));
  chart.setOption({
    animation: false,
    grid: { left: 30, right: 30, top: 60, bottom: 30 },
    xAxis: { min: 0, max: 10 },
    yAxis: { min: 0, max: 10 },
    series: classes.map((_, i) => ({
      type: 'scatter',
      large: true,
      // Left on, it would show only a part of each frame.
      progressive: 0,
      dimensions: ['x', 'y'],
      symbolSize: 2.5,
      itemStyle: { color: COLORS[i], opacity: 0.5 },
    })),
  });
  play((step, progress) => {
    const t = ease(step % 2 ? 1 - progress : progress);
    const series = classes.map((members) => {
      const data = new Float32Array(2 * members.length);
      members.forEach(({ a, b }, i) => {
        data[2 * i] = lerp(a, b, t);
        data[2 * i + 1] = lerp(b, a, t);
      });
      return { data };
    });
    chart.setOption({ series });
  });
}
