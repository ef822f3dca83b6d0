import { cleanup, render } from '@testing-library/react';
import { AnimatedBarRace, AnimatedHistogram } from 'aquanim';
import { toSvg } from 'aquanim/export';
import { manualClock, renderFrames } from 'aquanim/testing';
import { createElement } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const chart = (props) => createElement(AnimatedHistogram, { data: [0, 1, 1, 5, 9], ...props });
const outline = ({ container }) => container.querySelector('[data-liquid]').getAttribute('d');

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  cleanup();
  expect(console.error).not.toHaveBeenCalled();
});

test('the manual clock steps a live chart', () => {
  const clock = manualClock();
  const live = render(chart({ bins: 2 }));
  live.rerender(chart({ bins: 5 }));
  const end = outline(render(chart({ bins: 5 })));
  expect(outline(live)).not.toBe(end);
  clock.finish();
  expect(outline(live)).toBe(end);
  clock.restore();
});

test.each(['auto', 'canvas'])('a race with renderer="%s" plays as SVG', (renderer) => {
  const clock = manualClock();
  const data = [
    { year: 2000, A: 1, B: 2 },
    { year: 2001, A: 4, B: 3 },
  ];
  const { container } = render(createElement(AnimatedBarRace, { data, time: 'year', renderer }));
  clock.advance(500);
  expect(container.querySelectorAll('[data-bar]')).toHaveLength(2);
  clock.restore();
});

test('frames and SVG files are drawn', () => {
  expect(new Set(renderFrames(chart({ bins: 5, from: { bins: 2 } }), { steps: 3 })).size).toBe(4);
  expect(toSvg(chart({ title: 'Sizes' }))).toContain('>Sizes</text>');
});
