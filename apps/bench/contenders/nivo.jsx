// The SVG Bar, since BarCanvas does not animate.
import { Bar } from '@nivo/bar';
import { formatCount, SIZE, STEP_MS } from '../scenes.js';
import { binsOf, leadersOf, stepper, Year } from './react-steps.jsx';

export function race(element, scene) {
  const leaders = leadersOf(scene).map((rows) => rows.toReversed());
  const props = {
    layout: 'horizontal',
    indexBy: 'name',
    margin: { left: 80, right: 70, top: 30 },
    colors: ({ data }) => data.fill,
    valueFormat: formatCount,
    labelPosition: 'end',
    labelOffset: 6,
    axisTop: { tickValues: 5, format: formatCount },
    axisBottom: null,
    enableGridX: true,
    enableGridY: false,
    gridXValues: 5,
    theme: { text: { fontSize: scene.fontSize } },
    motionConfig: { duration: STEP_MS },
  };
  return stepper(element, (step) => (
    <>
      <Bar {...scene.size} {...props} data={leaders[step]} />
      <Year>{scene.years[step]}</Year>
    </>
  ));
}

export function histogram(element, scene) {
  const bins = binsOf(scene);
  const axes = bins.map((rows) => ({
    tickValues: rows.filter(({ index }) => index % Math.ceil(rows.length / 10) === 0).map(({ index }) => index),
    format: (index) => rows[index]?.label,
  }));
  const props = {
    indexBy: 'index',
    margin: { left: 50, right: 10, top: 10, bottom: 30 },
    padding: 0,
    colors: [scene.color],
    enableLabel: false,
    indexScale: { type: 'band', round: false },
    valueScale: { type: 'linear', max: scene.highest },
    motionConfig: { duration: scene.duration },
  };
  return stepper(element, (step) => <Bar {...SIZE} {...props} data={bins[step % 2]} axisBottom={axes[step % 2]} />);
}
