import { render, screen } from '@testing-library/react';
import { manualClock, renderFrames } from 'aquanim/testing';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CHARTS, DATA_MARKS, movedBy, pictureOf } from './charts.fixture';

/** An embedded picture's text can spell any word. */
const withoutImages = (markup) => markup.replace(/base64,[^"]*/g, '');

const SHARED_ERRORS = [
  [{ duration: -1 }, /duration must be.*got -1/],
  [{ width: NaN }, /width must be.*got NaN/],
  [{ renderer: 'webgl' }, /renderer must be.*"canvas".*got "webgl"/],
  [{ locale: 'en_US' }, /locale must be.*got "en_US"/],
];

function frozenCopy(value) {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy));
  if (typeof value !== 'object' || value === null) return value;
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, frozenCopy(item)])));
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

describe.each(CHARTS)('$name', (chart) => {
  const { Chart, base, changes, dirty, empty, hostile, hostileText, errors } = chart;

  // A chart of the user's own decides for itself what is skipped, and what stands for data.
  test.runIf(dirty)('skips dirty values and says how many', () => {
    const { container } = render(<Chart {...dirty} />);
    expect(container.textContent).toMatch(/6 \w+ skipped/);
    expect(container.querySelector(DATA_MARKS)).not.toBeNull();
    expect(withoutImages(container.innerHTML)).not.toMatch(/NaN|Infinity|undefined/);
  });

  test.runIf(dirty).each([null, undefined])('data that is still %s is an empty state, and then arrives', (data) => {
    const { container, rerender } = render(<Chart data={data} matrix={data} {...chart.absent?.(data)} />);
    expect(screen.getByRole('img').textContent).toBe('No data');
    rerender(<Chart />);
    clock.finish();
    expect(container.querySelector(DATA_MARKS)).not.toBeNull();
  });

  test.each([...errors, ...SHARED_ERRORS])('shows error %# in its place, and recovers', (bad, message) => {
    const onError = vi.fn();
    const { container, rerender } = render(<Chart onError={onError} />);
    const good = pictureOf(container);
    rerender(<Chart {...bad} onError={onError} />);
    rerender(<Chart {...bad} onError={onError} />);
    expect(screen.getByRole('alert').textContent).toMatch(message);
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([screen.getByRole('alert').textContent]);
    rerender(<Chart onError={onError} />);
    clock.finish();
    expect(screen.queryByRole('alert')).toBeNull();
    expect(pictureOf(container)).toEqual(good);
  });

  test('mounted with bad props, on a server too, it shows the error and then the chart', () => {
    const [bad, message] = errors[0];
    expect(renderToString(<Chart {...bad} />)).toContain('role="alert"');
    const { container, rerender } = render(<Chart {...bad} />);
    expect(screen.getByRole('alert').textContent).toMatch(message);
    rerender(<Chart />);
    clock.finish();
    expect(pictureOf(container)).toEqual(pictureOf(render(<Chart />).container));
  });

  test('draws an empty state, and goes to and from it with no NaN', () => {
    const { container, rerender } = render(<Chart {...empty} />);
    for (const props of [{}, empty]) {
      expect(container.textContent.includes('No data')).toBe(props !== empty);
      rerender(<Chart {...props} />);
      do {
        expect(withoutImages(container.innerHTML)).not.toMatch(/NaN|Infinity/);
        clock.advance(200);
      } while (clock.animating);
    }
    expect(container.textContent).toContain('No data');
  });

  test.each([0, 1])('survives a width and height of %i', (size) => {
    for (const frame of renderFrames(<Chart {...chart.moving} width={size} height={size} />)) {
      expect(withoutImages(frame)).not.toMatch(/NaN|Infinity|(width|height)="-/);
    }
  });

  test('never writes to its input', () => {
    for (const change of changes) {
      const props = { ...base, ...movedBy(chart, change) };
      expect(renderFrames(<Chart {...frozenCopy(props)} />, { steps: 2 })).toEqual(
        renderFrames(<Chart {...props} />, { steps: 2 }),
      );
    }
  });

  test("users' text stays text", () => {
    const element = <Chart {...hostile} title={hostileText} width={1600} />;
    const { container } = render(element);
    expect(container.querySelector('table').textContent).toContain(hostileText);
    for (const markup of [container.innerHTML, renderToString(element), ...renderFrames(element, { steps: 1 })]) {
      const page = new DOMParser().parseFromString(markup, 'text/html');
      expect(page.querySelector('img,[onerror]')).toBeNull();
      expect(page.body.textContent).toContain(hostileText);
    }
  });
});
