const { act, render } = require('@testing-library/react');
const { AnimatedHistogram } = require('aquanim');
const { manualClock, renderFrames } = require('aquanim/testing');
const { createElement } = require('react');

const chart = (props) => createElement(AnimatedHistogram, { data: [0, 1, 1, 5, 9], ...props });
const outline = ({ container }) => container.querySelector('[data-liquid]').getAttribute('d');

beforeEach(() => void jest.spyOn(console, 'error'));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

test('renderFrames gives a frame for each step', () => {
  expect(new Set(renderFrames(chart({ bins: 5, from: { bins: 2 } }), { steps: 3 })).size).toBe(4);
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

test('fake timers step a live chart', () => {
  jest.useFakeTimers();
  const live = render(chart({ bins: 5, from: { bins: 2 } }));
  const end = outline(render(chart({ bins: 5 })));
  expect(outline(live)).not.toBe(end);
  act(() => jest.advanceTimersByTime(5000));
  expect(outline(live)).toBe(end);
  jest.useRealTimers();
});

test('every entry loads', () => {
  for (const entry of ['core', 'hooks', 'data', 'export', 'sql']) expect(require(`aquanim/${entry}`)).toBeDefined();
});
