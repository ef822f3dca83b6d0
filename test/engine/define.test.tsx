import { fireEvent, render, screen } from '@testing-library/react';
import { defineChart, storyboard } from 'aquanim';
import { stage } from 'aquanim/core';
import { toLottie, toSvg } from 'aquanim/export';
import { renderFrames } from 'aquanim/testing';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const Gauge = defineChart({
  name: 'Gauge',
  state({ value }) {
    if (value < 0) throw new RangeError('value must be 0 or more');
    return value;
  },
  transition: (from, to) => stage('fill', 'amount', 500, (t) => from + (to - from) * t),
  marks: (value, { width }) => [
    { type: 'rect', key: 'level', datum: { value }, x: 0, y: 0, width: (width * value) / 4, height: 20, fill: 'red' },
  ],
});
const gauge = (props) => <Gauge value={3} from={{ value: 1 }} width={400} height={100} {...props} />;
const widthIn = (svg) => +/data-mark="level"[^>]* width="([\d.]+)"/.exec(svg)?.[1];

test('four fields give a server, snapshots and exporters the same frames', () => {
  expect(widthIn(renderToString(gauge({ progress: 0.5 })))).toBe(200);
  expect(renderFrames(gauge(), { steps: 2 }).map(widthIn)).toEqual([100, 200, 300]);
  expect(widthIn(toSvg(gauge(), { progress: 0.5 }))).toBe(200);
  const { op, fr, w } = toLottie(gauge(), { fps: 10 });
  expect([fr, w]).toEqual([10, 400]);
  expect(op).toBeGreaterThanOrEqual(5);
});

test('a mark with a datum gets keys, a tooltip, a click and a row in the table', () => {
  const onClick = vi.fn();
  render(gauge({ progress: 1, onClick }));
  for (const key of ['Home', 'Enter']) fireEvent.keyDown(screen.getByRole('application'), { key });
  expect(screen.getByRole('tooltip').textContent).toBe('levelvalue3');
  expect(onClick.mock.calls).toEqual([[{ value: 3 }, expect.any(KeyboardEvent)]]);
  expect(screen.getAllByRole('row').map((row) => row.textContent)).toEqual(['value', 'level3']);
});

test('an entrance brings its marks in', () => {
  const entrance = storyboard({ version: 1, units: [{ select: 'data', effects: [{ type: 'fade' }] }] });
  expect(renderFrames(gauge({ from: undefined, entrance }), { steps: 1 }).map(widthIn)).toEqual([NaN, 300]);
});

test("what state throws shows in the chart's place, until the next good props", () => {
  const { container, rerender } = render(gauge({ value: -1, duration: 0 }));
  expect(screen.getByRole('alert').textContent).toBe('value must be 0 or more');
  rerender(gauge({ value: 2, progress: 1 }));
  expect(container.querySelector('[data-mark]').getAttribute('width')).toBe('200');
});
