// As the performance guide advises, every prop but the data keeps its identity from one render to the next.
import { Bar, BarChart, CartesianGrid, XAxis, YAxis } from 'recharts';
import { formatCount, SIZE, STEP_MS } from '../scenes.js';
import { binsOf, leadersOf, stepper, Year } from './react-steps.jsx';

export function race(element, scene) {
  const leaders = leadersOf(scene);
  const margin = { left: 80, right: 70 };
  // Its own labels are hidden while bars move, so the shape draws them.
  const shape = ({ x, y, width, height, fill, name, value }) => (
    <g fontSize={scene.fontSize} dominantBaseline="middle">
      <rect {...{ x, y, width, height, fill }} />
      <text x={x - 6} y={y + height / 2} textAnchor="end">
        {name}
      </text>
      <text x={x + width + 6} y={y + height / 2}>
        {formatCount(value)}
      </text>
    </g>
  );
  return stepper(element, (step) => (
    <>
      <BarChart {...scene.size} layout="vertical" data={leaders[step]} margin={margin}>
        <CartesianGrid horizontal={false} />
        <XAxis type="number" orientation="top" tickFormatter={formatCount} />
        <YAxis type="category" dataKey="name" hide />
        <Bar dataKey="value" shape={shape} animationDuration={STEP_MS} animationEasing="linear" />
      </BarChart>
      <Year>{scene.years[step]}</Year>
    </>
  ));
}

export function histogram(element, scene) {
  const [bins, domain] = [binsOf(scene), [0, scene.highest]];
  return stepper(element, (step) => (
    <BarChart {...SIZE} data={bins[step % 2]} barCategoryGap={0}>
      <CartesianGrid vertical={false} />
      <XAxis dataKey="label" interval={Math.ceil(bins[step % 2].length / 10) - 1} />
      <YAxis domain={domain} />
      <Bar dataKey="value" fill={scene.color} animationDuration={scene.duration} />
    </BarChart>
  ));
}
