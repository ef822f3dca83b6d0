import { AnimatedBarRace, AnimatedHistogram, ConfusionMosaic } from 'aquanim';
import { createElement, StrictMode } from 'react';

const data = [
  { year: 2000, name: 'A', size: 1000.5 },
  { year: 2001, name: 'A', size: 4000 },
  { year: 2001, name: 'B', size: 3000 },
];

export const app = createElement(
  StrictMode,
  null,
  createElement(AnimatedHistogram, { data, value: 'size', bins: 2, from: { bins: 3 }, ref: () => {} }),
  createElement(AnimatedBarRace, { data, time: 'year', name: 'name', value: 'size', renderer: 'svg' }),
  createElement(ConfusionMosaic, { actual: ['a', 'b'], predicted: ['a', 'a'] }),
);
