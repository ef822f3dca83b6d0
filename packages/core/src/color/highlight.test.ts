import { highlightPalette } from 'aquanim/core';
import { converter } from 'culori';
import { expect, test } from 'vitest';
import { PALETTE } from '../paint/theme';
import { ownPalette } from './assign';
import { CHARTS, lightness } from './charts.fixture';
import { contactOf } from './contact';
import { scorer, SHARED_EDGES } from './highlight';
import { settingOf } from './options';
import { readColor } from './swatch';

function expectPartners({ colors, faint }, background) {
  const standing = (color) => Math.abs(lightness(color) - lightness(background));
  colors.forEach((color, a) => {
    expect(standing(faint[a])).toBeGreaterThanOrEqual(5);
    expect(standing(faint[a])).toBeLessThanOrEqual(15);
    expect(standing(color) - standing(faint[a])).toBeGreaterThanOrEqual(10);
    const [bold, pale] = [color, faint[a]].map((each) => converter('hsl')(each));
    // Eight bits a channel blur the hue of a colour that is nearly grey.
    if (bold.s > 0.3) expect(Math.abs(((bold.h - pale.h + 540) % 360) - 180)).toBeLessThan(4);
  });
}

test.each(['#fff', '#000', '#11161d', '#888'])(
  'on %s a faint colour keeps its hue, and is 5 to 15 from the page',
  (background) => {
    expectPartners(highlightPalette(CHARTS.penguins, { background }), background);
  },
);

test.each(['wine', 'penguins', 'stacked industries'])(
  'on %s its score beats that of the default palette, faded',
  (name) => {
    const contact = contactOf(CHARTS[name], SHARED_EDGES);
    const rate = scorer(contact, [1, 1, 1], settingOf({}));
    const score = ({ colors, faint }) =>
      rate(...[colors, faint].map((list) => list.map((color) => readColor('', color))));
    const usual = highlightPalette(CHARTS[name], { palette: ownPalette(contact.links.length) });
    expect(score(highlightPalette(CHARTS[name])) / score(usual)).toBeGreaterThan(1.3);
  },
);

test.each(['#fff', '#11161d'])('a given palette is kept, and gets partners on %s', (background) => {
  const result = highlightPalette({ stacks: [] }, { count: 8, palette: PALETTE, background });
  expect(result).toMatchObject({ colors: PALETTE, weak: [] });
  expectPartners(result, background);
});

test('a colour too near the background is reported, and still fades', () => {
  const { faint, weak } = highlightPalette({ stacks: [[0, 1]] }, { palette: ['navy', '#ffe9a0'] });
  expect(weak).toEqual([1]);
  expect(lightness(faint[1])).toBeGreaterThan(lightness('#ffe9a0'));
});

test('a locked colour stays, among colours that are made', () => {
  const result = highlightPalette(CHARTS.wine, { locked: [undefined, '#0000ff'] });
  expect(result.colors[1]).toBe('#0000ff');
  expectPartners(result, '#fff');
});

test('no classes get no colours, and one gets a pair', () => {
  expect([0, 1].map((count) => highlightPalette({ plots: [] }, { count }).faint.length)).toEqual([0, 1]);
});
