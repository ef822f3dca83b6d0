import { defineChart } from 'aquanim';
import { stage } from 'aquanim/core';

const TOP = 100;

/** A bar for each name, on a y axis from 0 to 100. */
export const Bars = defineChart({
  name: 'Bars',
  state({ values, hiddenGroups }) {
    return Object.entries(values).map(([name, value]) => ({ name, value: hiddenGroups.includes(name) ? 0 : value }));
  },
  transition: (from, to) =>
    stage('fill', 'amount', 1000, (t) =>
      to.map(({ name, value }, i) => ({ name, value: (1 - t) * (from[i]?.value ?? 0) + t * value })),
    ),
  axes: (bars) => ({ y: { domain: [0, TOP], label: 'Score', values: bars.map(({ value }) => value) } }),
  legend: (bars) => bars.map(({ name }) => name),
  marks: (bars, { width, height, y, color }) =>
    bars.map((datum, i) => {
      const box = { x: (i * width) / bars.length, width: width / bars.length, y: y(datum.value) };
      return { ...box, height: height - box.y, type: 'rect', key: datum.name, datum, fill: color(datum.name) };
    }),
});
