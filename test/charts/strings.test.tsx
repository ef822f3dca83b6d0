import { CHART_STRINGS } from '@aquanim/engine/drawing';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { CHARTS, movedBy } from './charts.fixture';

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

test.each(CHARTS.filter(({ words }) => words))('$name says nothing that `strings` cannot replace', (chart) => {
  const { Chart, base, changes, dirty = {}, empty, words, wordy } = chart;
  const strings = translate({ ...CHART_STRINGS, ...words });
  const moves = changes.flatMap((change) => [0.3, 1].map((progress) => ({ ...movedBy(chart, change), progress })));
  const strays = new Set();
  for (const props of [{}, dirty, empty, ...moves]) {
    const { unmount } = render(<Chart {...wordy} {...props} strings={strings} />);
    const picture = screen.queryByRole('application');
    if (picture) fireEvent.keyDown(picture, { key: 'Home' });
    // A summary is told the layout, which is 'stacked' unless a prop names another.
    const ours = JSON.stringify([leaves(base), leaves(props), leaves(changes), 'stacked']);
    for (const word of wordsOnPage()) if (!ours.includes(word)) strays.add(word);
    unmount();
  }
  expect([...strays]).toEqual([]);
});
