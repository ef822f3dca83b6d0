import { lifeExpectancy } from '#datasets/life-expectancy';
import { population } from '#datasets/population';
import { unemployment } from '#datasets/unemployment';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { act, render, screen } from '@testing-library/react';
import { AnimatedBarRace } from 'aquanim';
import { manualClock } from 'aquanim/testing';
import { motionValue } from 'framer-motion';
import { createRef } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const countries = { data: population, time: 'year', name: 'country', value: 'population' };
const awkward = [
  { quarter: 'Q4 2020', A: -90, B: 20, 北海道: 10, القاهرة: -30, '🇳🇴👩‍🚀 crew': 3 },
  { quarter: 'Q1 2021', A: 30, B: -20, 北海道: 12, القاهرة: -3, '🇳🇴👩‍🚀 crew': 33, ['A long name '.repeat(5)]: 900 },
];
const RACES = {
  'a story': {
    ...countries,
    top: 12,
    color: 'region',
    title: 'Population',
    showTotal: true,
    captions: [{ time: 1965, until: 2000, text: 'A caption that takes more than one line on a phone, as most do' }],
    xLabel: 'People',
    yLabel: 'People',
  },
  'close values and pins': {
    ...countries,
    data: lifeExpectancy,
    value: 'life_expectancy',
    method: 'instant',
    pinned: ['China', 'Cuba'],
  },
  'names inside': {
    data: unemployment.slice(-140),
    time: 'month',
    name: 'industry',
    value: 'unemployed_thousands',
    labelPosition: 'inside',
    method: 'cycle',
    referenceLine: { value: 'mean' },
  },
  'negatives and awkward names': { data: awkward, time: 'quarter' },
  'sixty rows': { ...countries, top: 60 },
};

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test.each(Object.keys(RACES).flatMap((name) => ['horizontal', 'vertical'].map((orientation) => [name, orientation])))(
  'no label is clipped or collides: %s, %s',
  (name, orientation) => {
    const found = [];
    for (const width of [280, 700, 1600]) {
      const progress = motionValue(0);
      const props = { ...RACES[name], orientation, width, height: 420, progress };
      const { container, unmount } = render(<AnimatedBarRace {...props} renderer="svg" />);
      for (let i = 0; i <= 43; i++) {
        act(() => progress.set(i / 43));
        const svg = container.querySelector('svg');
        expect(svg.querySelectorAll('[data-bar]').length).toBeGreaterThan(1);
        found.push(...labelFaults(svg, { wholeLines: true }).map((fault) => `${width} px, ${i}: ${fault}`));
      }
      unmount();
    }
    expect(found.slice(0, 12)).toEqual([]);
  },
);

test('it waits until it is seen, and rests while it is off screen', async () => {
  const ref = createRef();
  const { container } = render(<AnimatedBarRace {...countries} ref={ref} />);
  const moveTo = async (top, isAnimating) => {
    container.style.cssText = `position:fixed;width:600px;top:${top}px`;
    await act(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)))),
    );
    expect(clock.animating).toBe(isAnimating);
    clock.advance(2000);
    return ref.current.getState().currentTime;
  };
  expect([await moveTo(5000, false), await moveTo(0, true), await moveTo(5000, false), await moveTo(0, true)]).toEqual([
    1955, 1960, 1960, 1965,
  ]);
});

test('it plays on a canvas, rests as SVG, and a tooltip follows the bar under the pointer', async () => {
  const ref = createRef();
  const onClick = vi.fn();
  const { container } = render(<AnimatedBarRace {...countries} ref={ref} width={600} height={400} onClick={onClick} />);
  await act(() => userEvent.click(screen.getByRole('application'), { position: { x: 200, y: 40 } }));
  expect(onClick.mock.calls).toEqual([
    [
      { name: 'China', value: population.find((row) => row.country === 'China').population, place: 1, time: 1955 },
      expect.any(PointerEvent),
    ],
  ]);
  clock.advance(2000);
  expect([container.querySelectorAll('canvas').length, container.querySelectorAll('[data-bar]').length]).toEqual([
    1, 0,
  ]);
  expect(screen.getByRole('tooltip', { hidden: true }).textContent).toMatch(/^China1960/);
  await act(() => userEvent.keyboard(' '));
  expect([container.querySelectorAll('canvas').length, container.querySelectorAll('[data-bar]').length]).toEqual([
    0, 10,
  ]);
});

test('a click on the scrubber seeks there, and its thumb follows', async () => {
  const ref = createRef();
  render(<AnimatedBarRace {...countries} ref={ref} width={600} autoPlay={false} />);
  const slider = screen.getByRole('slider');
  await act(() => userEvent.click(slider));
  expect(ref.current.getState().progress).toBeCloseTo(0.5, 2);
  const middle = (element) => element.getBoundingClientRect().left + element.getBoundingClientRect().width / 2;
  expect(Math.abs(middle(slider.previousElementSibling.lastChild) - middle(slider))).toBeLessThan(2);
});

test('a canvas writes names in any script where SVG does', () => {
  const props = { data: awkward, time: 'quarter', progress: 0, width: 500, height: 300 };
  const svg = render(<AnimatedBarRace {...props} renderer="svg" />).container.querySelector('svg');
  const canvas = render(<AnimatedBarRace {...props} renderer="canvas" />).container.querySelector('canvas');
  for (const name of ['北海道', 'القاهرة', '🇳🇴👩‍🚀 crew']) {
    const box = [...svg.querySelectorAll('text')].find((text) => text.textContent === name).getBBox();
    const width = Math.ceil(box.x + box.width) + 3;
    const { data } = canvas.getContext('2d').getImageData(0, box.y, width, box.height);
    const inked = [...Array(data.length / 4).keys()].filter((i) => data[4 * i + 3] > 40).map((i) => i % width);
    expect(Math.abs(Math.min(...inked) - box.x)).toBeLessThan(3);
    expect(Math.abs(Math.max(...inked) - box.x - box.width)).toBeLessThan(4);
  }
});
