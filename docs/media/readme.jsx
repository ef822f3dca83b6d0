// The README's picture: six of the gallery's charts on one looping film.
import { toGif } from 'aquanim/export';
import { cloneElement } from 'react';
import { EXAMPLES } from '../../apps/dashboard/src/gallery/examples';
import { fontFamily, Poster, take } from './poster';

const [DURATION, FPS] = [10_000, 12.5];
const SIZE = { width: 290, height: 210 };
const LOOK = {
  background: '#0f1724',
  color: '#eef2f8',
  variables: { '--aquanim-1': '#3d9bf5', '--aquanim-3': '#1fbf9f', '--aquanim-4': '#f06b60' },
};
const within = (time, start, length) => Math.min(Math.max((time - start) / length, 0), 1);
const viewOf = (page, name, props) =>
  cloneElement(EXAMPLES.find((example) => example.page === page).views[name], { legend: false, ...props });

/** Goes through some views and back to the first. Each is `[start, length, name]`: the move to it, in milliseconds. */
function cycle(page, props, ...moves) {
  const views = moves.map(([, , name]) => viewOf(page, name, props));
  const films = views.map((view, i) => take(view, SIZE, views.at(i - 1)));
  return (time) => {
    const index = Math.max(
      moves.findLastIndex(([start]) => start <= time),
      0,
    );
    return films[index].at(within(time, ...moves[index]));
  };
}

/** A layout depends on the one before it, so the network goes back the way that it came. */
function toAndFro(page, props, [first, second], [there, back], length) {
  const film = take(viewOf(page, second, props), SIZE, viewOf(page, first, props));
  return (time) => film.at(within(time, there, length) - within(time, back, length));
}

/** Time cannot run backwards, so the race fades out at its last year and in at its first. */
function race() {
  const film = take(viewOf('bar-race', 'Bars'), SIZE);
  return (time) => {
    const [fadeOut, fadeIn] = [within(time, DURATION - 400, 200), within(time, DURATION - 200, 200)];
    const marks = film.at(fadeIn > 0 ? 0 : within(time, 0, DURATION - 1200));
    return [{ type: 'group', key: 'race', marks, opacity: 1 - fadeOut + fadeIn }];
  };
}

export function readme() {
  const bare = { xAxis: { label: '' }, yAxis: { label: '' } };
  const panels = Object.entries({
    'Shares keep their area': cycle('shares', {}, [500, 2600, 'Donut'], [5500, 2600, 'Treemap']),
    'New bins, the same liquid': cycle('histogram', bare, [2200, 1700, '7 bins'], [7400, 1700, '20 bins']),
    'Networks do not jiggle': toAndFro('network', { labels: false }, ['Balanced', 't-FDP'], [3600, 8600], 1100),
    'No zoom drops a spike': toAndFro('line-chart', bare, ['Lines', 'Zoomed'], [1200, 6200], 1000),
    'Every length is true': race(),
    'See where a model errs': cycle('confusion-mosaic', {}, [2600, 2200, 'Mosaic'], [7200, 2200, 'Squares']),
  }).map(([title, at]) => ({ title, at }));
  // The frame after the last is the first, so the film stops one frame short.
  const poster = <Poster panels={panels} columns={3} {...SIZE} duration={DURATION - 1000 / FPS} />;
  return toGif(poster, { ...LOOK, fontFamily, padding: 20, fps: FPS, hold: 0, maxColors: 50 });
}
