// The race is the handbook's "Dynamic Sorting Bar Chart", on the tree-shaken build.
import { BarChart } from 'echarts/charts';
import { GraphicComponent, GridComponent } from 'echarts/components';
import { init, use as register } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { formatCount, STEP_MS } from '../scenes.js';

export function race(element, { top, names, years, values, colors, fontSize }) {
  register([BarChart, GridComponent, GraphicComponent, CanvasRenderer]);
  const chart = init(element);
  const year = (step) => ({
    elements: [
      { type: 'text', right: 10, bottom: 10, style: { text: `${years[step]}`, font: 'bold 64px sans-serif' } },
    ],
  });
  chart.setOption({
    grid: { left: 80, right: 70, top: 30, bottom: 10 },
    xAxis: { max: 'dataMax', position: 'top' },
    yAxis: {
      type: 'category',
      data: names,
      inverse: true,
      max: top - 1,
      axisLabel: { fontSize, interval: 0 },
      animationDuration: 300,
      animationDurationUpdate: 300,
    },
    series: {
      type: 'bar',
      realtimeSort: true,
      data: values[0],
      itemStyle: { color: ({ dataIndex }) => colors[dataIndex] },
      label: {
        show: true,
        position: 'right',
        valueAnimation: true,
        fontSize,
        formatter: ({ value }) => formatCount(value),
      },
    },
    graphic: year(0),
    animationDuration: 0,
    animationDurationUpdate: STEP_MS,
    animationEasingUpdate: 'linear',
  });
  return (step) => chart.setOption({ series: { data: values[step] }, graphic: year(step) });
}

export function histogram(element, { states, highest, color, duration }) {
  register([BarChart, GridComponent, CanvasRenderer]);
  const chart = init(element);
  const optionAt = (step) => {
    const { labels, densities } = states[step % 2];
    // An id keeps each bar by its index, which loses less area than matching by label.
    return { xAxis: { data: labels }, series: { data: densities.map((value, id) => ({ id, value })) } };
  };
  chart.setOption({
    grid: { left: 50, right: 10, top: 10, bottom: 30 },
    xAxis: { type: 'category', ...optionAt(0).xAxis },
    yAxis: { max: highest },
    series: { type: 'bar', barCategoryGap: 0, color, ...optionAt(0).series },
    animationDuration: duration,
    animationDurationUpdate: duration,
  });
  return (step) => chart.setOption(optionAt(step));
}
