import { CHART_STRINGS } from '@aquanim/components/chart/props';
import { STRINGS as ConfusionMosaic } from '@aquanim/components/confusion/strings';
import { STRINGS as AnimatedHistogram } from '@aquanim/components/histogram/strings';
import { STRINGS as MorphChart } from '@aquanim/components/morph/words';
import { RACE_STRINGS as AnimatedBarRace } from '@aquanim/components/race/strings';
import { STRINGS as AnimatedStackedBars } from '@aquanim/components/stacked/words';
import { REPRESENTATION_STRINGS } from '@aquanim/core/morph/representations';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { CHARTS, movedBy } from './charts.fixture';

const ENGLISH = {
  AnimatedHistogram,
  AnimatedStackedBars,
  ConfusionMosaic,
  AnimatedBarRace,
  MorphChart: { ...REPRESENTATION_STRINGS, ...MorphChart },
};
/** Props that bring out the words that are hidden by default. */
const WORDY = {
  ConfusionMosaic: { showMetrics: true, showCaptions: true, stepwise: true, controls: true },
  AnimatedBarRace: { showTotal: true, referenceLine: { value: 'mean' }, pinned: ['Norway'] },
};

const leaves = (value) => (value && typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value ?? '']);

/** The same strings in a language with no letters. Those that are functions repeat what they are given. */
function translate(words) {
  if (typeof words === 'string') return '§';
  if (typeof words === 'function') return (...given) => `§ ${leaves(given).join(' ')}`;
  return Object.fromEntries(Object.entries(words).map(([key, value]) => [key, translate(value)]));
}

function wordsOnPage() {
  const texts = [...document.body.querySelectorAll('*')].flatMap((node) => [
    node.firstChild?.nodeValue,
    ...['aria-label', 'aria-valuetext', 'title'].map((name) => node.getAttribute(name)),
  ]);
  return texts.join(' ').match(/[a-z]{2,}/gi) ?? [];
}

test.each(CHARTS)('$name says nothing that `strings` cannot replace', (chart) => {
  const { name, Chart, base, changes, dirty, empty } = chart;
  const strings = translate({ ...CHART_STRINGS, ...ENGLISH[name] });
  const moves = changes.flatMap((change) => [0.3, 1].map((progress) => ({ ...movedBy(chart, change), progress })));
  const strays = new Set();
  for (const props of [{}, dirty, empty, ...moves]) {
    const { unmount } = render(<Chart {...WORDY[name]} {...props} strings={strings} />);
    const picture = screen.queryByRole('application');
    if (picture) fireEvent.keyDown(picture, { key: 'Home' });
    // A summary is told the layout, which is 'stacked' unless a prop names another.
    const ours = JSON.stringify([leaves(base), leaves(props), leaves(changes), 'stacked']);
    for (const word of wordsOnPage()) if (!ours.includes(word)) strays.add(word);
    unmount();
  }
  expect([...strays]).toEqual([]);
});
