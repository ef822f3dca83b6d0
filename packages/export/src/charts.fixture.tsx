import { digits } from '#datasets/digits';
import { electricity } from '#datasets/electricity';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import { wine } from '#datasets/wine';
import { pour } from '#test/engine/pour.fixture';
import { CaptureContext } from '@aquanim/engine/capture';
import {
  AnimatedBarRace,
  AnimatedHistogram,
  AnimatedStackedBars,
  ChartStory,
  ConfusionMosaic,
  LiquidChart,
  MorphChart,
  storyboard,
} from 'aquanim';
import { reshape } from 'aquanim/core';
import { useContext } from 'react';

const size = { width: 480, height: 300 };
const mass = { ...size, data: penguins, value: 'body_mass_g' };
const labels = { actual: digits.map((row) => row.actual), predicted: digits.map((row) => row.predicted) };
const power = { ...size, data: electricity, category: 'year', series: 'source', value: 'net_generation_gwh' };
const peoples = { ...size, data: population, time: 'year', name: 'country', value: 'population', color: 'region' };
const flatten = reshape({ x: 0, y: 0, width: 1, height: 6 }, { x: 0, y: 0, width: 6, height: 1 });

const build = (...effects) =>
  storyboard({
    version: 1,
    units: [
      { select: 'axis', effects: [{ type: 'fade' }] },
      { select: 'data', groupBy: [{ field: '$x', sort: 'ascending', delay: 60 }], effects },
    ],
  });
const steps = [
  { props: { bins: 5 }, caption: 'Five bins hide the shape.', hold: 200 },
  { props: { bins: 15 }, caption: 'Fifteen show it.', hold: 200 },
];
const grapes = {
  ...size,
  data: wine.filter((_, i) => i % 6 === 0),
  fields: ['alcohol', 'hue', 'proline'],
  color: 'class',
};

export const tanks = (props = {}) => <LiquidChart transition={pour} width={320} height={200} {...props} />;
export const race = (props = {}) => <AnimatedBarRace {...peoples} top={8} duration={5000} {...props} />;

/** Each kind of chart, on its way somewhere. */
export const charts = {
  reshape: <LiquidChart {...size} transition={flatten} />,
  rebin: <AnimatedHistogram {...mass} bins={18} from={{ bins: 7 }} />,
  refill: <AnimatedHistogram {...mass} bins={12} from={{ data: penguins.slice(0, 150) }} />,
  mosaic: <ConfusionMosaic {...size} {...labels} view="mosaic" from={{ view: 'fluctuation' }} />,
  stacked: <AnimatedStackedBars {...power} baseline="Renewables" from={{ baseline: null }} />,
  race: race(),
  morph: <MorphChart {...grapes} representation="parallel" from={{ representation: 'scatter' }} />,
  fill: <AnimatedHistogram {...mass} bins={8} entrance={build({ type: 'fill', duration: 500, easing: 'bounce' })} />,
  wheel: <AnimatedHistogram {...mass} bins={4} entrance={build({ type: 'wheel', duration: 500 })} />,
  story: <ChartStory steps={steps}>{(props) => <AnimatedHistogram {...mass} {...props} />}</ChartStory>,
};

/** A chart of one second that draws whatever marks a test likes. */
export function Marks({ at, width = 200, height = 120, duration = 1000 }) {
  const stages = [{ name: 'move', changes: 'shape', start: 0, end: 1 }];
  useContext(CaptureContext).receive({
    width,
    height,
    name: 'Marks',
    summary: '',
    progress: 1,
    duration,
    stages,
    at,
  });
  return null;
}

/** A picture twice as wide as it is high, all green. */
export const GREEN = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20" viewBox="0 0 40 20"><rect width="40" height="20" fill="#080"/></svg>',
)}`;

const block = (key, x, y, fill, more = {}) => ({ type: 'rect', key, x, y, width: 40, height: 40, fill, ...more });
const words = (key, x, y, more) => ({ type: 'text', key, text: 'Hill', x, y, size: 22, fill: '#000', ...more });

/** Every type of mark and every attribute, each in motion. */
export const everyMark = {
  'rounded and stroked rectangles': (t) => [
    block('a', 10 + 60 * t * t, 10, `color-mix(in srgb,red,blue ${100 * t}%)`, { width: 40 + 50 * t, radius: 14 * t }),
    block('b', 120, 70, t > 0.45 ? '#0008' : undefined, { stroke: 'teal', strokeWidth: 2 + 6 * t }),
  ],
  'a shape that gains corners and a hole': (t) => [
    {
      type: 'shape',
      key: 'a',
      fill: 'navy',
      paths: [
        t < 0.45 ? [10, 10, 190, 10 + 40 * t, 100, 110] : [10, 10, 190, 10, 190, 110 - 20 * t, 10, 110],
        ...(t > 0.25 && t < 0.75 ? [[80, 40, 100, 70, 120, 40]] : []),
      ],
    },
  ],
  'plain and dashed lines': (t) => [
    { type: 'line', key: 'a', stroke: '#000', strokeWidth: 6, paths: [[10, 20, 100, 20 + 40 * t, 190, 20]] },
    { type: 'line', key: 'b', stroke: 'red', strokeWidth: 4, dashed: true, paths: [[10, 100, 100 + 90 * t, 100]] },
  ],
  'round lines, one of which leaves': (t) => {
    const paths = [[30, 30, 100, 60 + 30 * t, 170, 30], ...(t < 0.45 ? [[30, 95, 30.01, 95]] : [])];
    return [{ type: 'line', key: 'a', stroke: '#000', strokeWidth: 30, round: true, paths }];
  },
  'texts that turn, count and have halos': (t) => [
    block('back', 0, 0, '#000', { width: 90 }),
    words('a', 10 + 20 * t, 20, { halo: '#fff' }),
    words('b', 140, 60, { anchor: 'middle', angle: -90 * t, weight: 700 }),
    words('c', 80, 90, { anchor: 'end', text: String(Math.round(5 + 1000 * t)), size: t < 0.45 ? 22 : 30 }),
  ],
  'a picture, fitted to its box': (t) => [
    { type: 'image', key: 'a', href: GREEN, x: 60 * t, y: 10, width: 60 + 40 * t, height: 60 + 40 * t },
  ],
  'a mask inside a clip inside a fade': (t) => {
    const masked = { type: 'group', key: 'mask', mask: [20, 10, 60 + 120 * t, 10, 20, 110] };
    const marks = [{ ...masked, marks: [block('a', 0, 0, '#000', { width: 200, height: 120 })] }];
    const clipped = { type: 'group', key: 'clip', clip: { x: 30, y: 0, width: 200, height: 40 + 60 * t }, marks };
    return [{ type: 'group', key: 'fade', opacity: 1 - 0.6 * t, marks: [clipped] }];
  },
  'marks that change places, leave and return': (t) => {
    const pair = [block('a', 40, 20, 'red'), block('b', 50, 30, 'blue')];
    return [
      ...(t > 0.25 && t < 0.75 ? pair.reverse() : pair),
      ...(t > 0.35 && t < 0.65 ? [] : [block('c', 130, 20, '#000')]),
    ];
  },
};
