// The README's picture: three charts on one looping film. scripts/make-readme-picture.mjs runs this in Chromium.
import { digits } from '#datasets/digits';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import { CameraContext } from '@aquanim/components/chart/film';
import { shoot } from '@aquanim/components/chart/shoot';
import { measureIn } from '@aquanim/components/paint/measure';
import { AnimatedBarRace, AnimatedHistogram, ConfusionMosaic } from 'aquanim';
import { toGif } from 'aquanim/export';
import { useContext } from 'react';

const [WIDTH, HEIGHT, DURATION, FPS] = [900, 520, 10_000, 20];
const LOOK = {
  fontFamily: 'Inter, system-ui, sans-serif',
  background: '#0f1724',
  color: '#eef2f8',
  variables: { '--aquanim-1': '#3d9bf5', '--aquanim-3': '#1fbf9f', '--aquanim-4': '#f06b60' },
};
const measure = measureIn(LOOK.fontFamily);
const within = (time, start, length) => Math.min(Math.max((time - start) / length, 0), 1);

function moved(mark, dx, dy) {
  if (mark.type === 'group') {
    return { ...mark, clip: mark.clip && moved(mark.clip, dx, dy), marks: mark.marks.map((m) => moved(m, dx, dy)) };
  }
  if (!mark.paths) return { ...mark, x: mark.x + dx, y: mark.y + dy };
  return { ...mark, paths: mark.paths.map((points) => Array.from(points, (value, i) => value + (i % 2 ? dy : dx))) };
}

/** Goes through some states and back to the first. Each is `[start, length, props]`: the move to it, in milliseconds. */
function cycle(Chart, props, moves) {
  const films = moves.map(([, , to], i) => shoot(<Chart {...props} {...to} from={moves.at(i - 1)[2]} />, { measure }));
  return (time) => {
    const index = Math.max(
      moves.findLastIndex(([start]) => start <= time),
      0,
    );
    return films[index].at(within(time, moves[index][0], moves[index][1]));
  };
}

const weighed = penguins.filter((penguin) => penguin.body_mass_g !== null);
const histogram = cycle(
  AnimatedHistogram,
  { data: weighed, value: 'body_mass_g', color: 'species', xLabel: '', yLabel: '', width: 440, height: 210 },
  [
    [700, 1700, { bins: 6 }],
    [4400, 1400, { bins: 13 }],
    [7700, 1500, { bins: 24 }],
  ],
);

const confused = digits.filter((row) => [row.actual, row.predicted].every((digit) => [1, 2, 3, 8].includes(digit)));
const labels = { actual: confused.map((row) => row.actual), predicted: confused.map((row) => row.predicted) };
const mosaic = cycle(ConfusionMosaic, { ...labels, width: 380, height: 452 }, [
  [2400, 2000, { view: 'fluctuation' }],
  [5700, 2000, { view: 'mosaic' }],
]);

const inMillions = (people) => `${Math.round(people / 1e6).toLocaleString('en-US')}M`;
const race = shoot(
  <AnimatedBarRace
    data={population}
    time="year"
    name="country"
    value="population"
    color="region"
    top={8}
    legend={false}
    formatValue={inMillions}
  />,
  { measure, width: 440, height: 196 },
);

/** Time cannot run backwards, so the race fades out at its last year and in at its first. */
function raceAt(time) {
  const [fadeOut, fadeIn] = [within(time, DURATION - 400, 200), within(time, DURATION - 200, 200)];
  const marks = race.at(fadeIn > 0 ? 0 : within(time, 0, DURATION - 1200));
  return [{ type: 'group', key: 'race', marks, opacity: 1 - fadeOut + fadeIn }];
}

const PANELS = [
  { x: 24, y: 20, at: histogram, title: 'Re-bin, and the area stays true', source: 'Palmer penguins, in grams' },
  { x: 24, y: 276, at: raceAt, title: 'Race through time', source: 'Population of 62 countries, gapminder.org' },
  { x: 496, y: 20, at: mosaic, title: 'See where a model errs', source: 'Four of the UCI handwritten digits' },
];

function marksAt(time) {
  return PANELS.flatMap(({ x, y, at, title, source }) => {
    const text = { type: 'text', key: title, y: y + 10, fill: 'currentColor' };
    return [
      { ...text, text: title, x, size: 15, weight: 600 },
      { ...text, text: source, x: x + measure(title, 15, 600) + 10, y: y + 11, size: 11, opacity: 0.6 },
      ...at(time).map((mark) => moved(mark, x, y + 30)),
    ];
  });
}

function Poster() {
  // The frame after the last is the first, so the film stops one frame short.
  const duration = DURATION - 1000 / FPS;
  const about = { name: 'aquanim', summary: '', stages: [], progress: 1, width: WIDTH, height: HEIGHT };
  useContext(CameraContext).take({ ...about, duration, at: (progress) => marksAt(progress * duration) });
  return null;
}

export const makeGif = () => toGif(<Poster />, { ...LOOK, fps: FPS, hold: 0, maxColors: 63 });
