import { LineChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import { init, use as register } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { host, offer } from './page.js';

register([LineChart, GridComponent, CanvasRenderer]);

offer(({ xs, ys }, sampling) => {
  const chart = init(host);
  chart.setOption({
    animation: false,
    xAxis: { type: 'value', min: 0, max: xs.length - 1 },
    yAxis: { scale: true },
    series: { type: 'line', showSymbol: false, sampling, data: Array.from(xs, (x, i) => [x, ys[i]]) },
  });
  return {
    drawn() {
      const model = chart.getModel().getSeriesByIndex(0);
      const [across, up] = ['x', 'y'].map((side) => model.getData().mapArray(side, (value) => value));
      return { xs: across, ys: up, columns: Math.round(model.coordinateSystem.getArea().width) };
    },
  };
});
