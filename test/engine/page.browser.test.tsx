// A chart does not assume that it is in the top document, unscaled, left to right, on a screen, and under a mouse.
import { act, render, screen, waitFor, within } from '@testing-library/react';
import { AnimatedHistogram, AnimatedStackedBars, LiquidChart } from 'aquanim';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { pour } from './pour.fixture';

const Chart = (props) => <LiquidChart transition={pour} progress={0} {...props} />;
const SMALL = { width: 200, height: 200, axes: false };
const point = (element, type, clientX, clientY, pointerType = 'mouse') =>
  act(() => void element.dispatchEvent(new PointerEvent(type, { clientX, clientY, pointerType, bubbles: true })));
const middleOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
};
const gapTo = (element, [x, y]) => {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
};

async function frameOf(html) {
  const frame = Object.assign(document.createElement('iframe'), { width: 600, height: 500, srcdoc: html });
  frame.style.marginLeft = '300px';
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
  onTestFinished(() => frame.remove());
  return frame.contentDocument;
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  { transform: 'scale(.5)' },
  { transform: 'scale(1, .5)' },
  { transform: 'scale(-1, 1.5)' },
  { transform: 'rotate(90deg)' },
  { zoom: 0.5 },
])('under %o the tooltip is beside the pointer, and names what is under it', (style) => {
  render(
    <div style={{ margin: 200, width: 200, ...style }}>
      <Chart {...SMALL} />
    </div>,
  );
  for (const key of ['a', 'b']) {
    const at = middleOf(document.querySelector(`[data-liquid=${key}]`));
    point(screen.getByRole('application'), 'pointermove', ...at);
    expect(screen.getByRole('tooltip').textContent[0]).toBe(key);
    expect(gapTo(screen.getByRole('tooltip'), at)).toBeLessThan(20);
  }
});

describe('under a finger', () => {
  const swipe = (dx, dy, ending) => {
    const onSelectionChange = vi.fn();
    render(<AnimatedHistogram data={[1, 2, 3, 4, 5]} width={400} selectable onSelectionChange={onSelectionChange} />);
    const picture = screen.getByRole('application');
    const [x, y] = middleOf(picture);
    point(picture, 'pointerdown', x, y, 'touch');
    for (const t of [0.1, 0.3, 1]) point(picture, 'pointermove', x + t * dx, y + t * dy, 'touch');
    point(picture, ending, x + dx, y + dy, 'touch');
    return onSelectionChange.mock.calls.length > 0;
  };

  test.each([
    [2, -12, 'pointercancel', false],
    [10, -60, 'pointercancel', false],
    [10, -60, 'pointerup', false],
    [100, 10, 'pointerup', true],
    [3, 3, 'pointerup', true],
  ])('a move of %i, %i that ends in %s selects: %s', (dx, dy, ending, selects) => {
    expect(swipe(dx, dy, ending)).toBe(selects);
  });

  test('the tooltip scrolls with its chart, and leaves with it', async () => {
    render(
      <div data-testid="list" style={{ marginTop: 300, height: 250, overflow: 'auto' }}>
        <Chart {...SMALL} />
        <div style={{ height: 1000 }} />
      </div>,
    );
    const at = middleOf(document.querySelector('[data-liquid=b]'));
    for (const type of ['pointerdown', 'pointerup']) point(screen.getByRole('application'), type, ...at, 'touch');
    screen.getByTestId('list').scrollTop = 100;
    await waitFor(() => expect(gapTo(screen.getByRole('tooltip'), [at[0], at[1] - 100])).toBeLessThan(20));
    screen.getByTestId('list').scrollTop = 220;
    await waitFor(() => expect(screen.queryByRole('tooltip')).toBeNull());
  });
});

test.each(['ltr', 'rtl'])('in a page that runs %s, each name and number keeps its own direction', (dir) => {
  const data = [{ k: 'א', s: 'שם ארוך מאוד '.repeat(8), v: -7 }];
  render(
    <div dir={dir}>
      <AnimatedStackedBars data={data} category="k" series="s" value="v" width={300} title={data[0].s} />
    </div>,
  );
  const leftOf = (element, index) => {
    const range = new Range();
    range.setStart(element.firstChild, index);
    range.setEnd(element.firstChild, index + 1);
    return range.getBoundingClientRect().left;
  };
  const [cut] = within(screen.getByRole('img')).getAllByText(/…$/).reverse();
  expect(leftOf(cut, cut.textContent.length - 1)).toBeLessThan(leftOf(cut, 0));
  expect(cut.getBBox().x).toBeCloseTo(0, -1);
  point(screen.getByRole('application'), 'pointermove', ...middleOf(document.querySelector('[data-liquid]')));
  const [number] = within(screen.getByRole('tooltip')).getAllByText(/^.7$/);
  expect(leftOf(number, 0)).toBeLessThan(leftOf(number, 1));
});

test('a wide chart is drawn again for paper, whole on one page, and then for the screen', () => {
  render(
    <div style={{ width: 1900 }}>
      <Chart />
    </div>,
  );
  const width = () => Number(screen.getByRole('img').getAttribute('width'));
  act(() => void dispatchEvent(new Event('beforeprint')));
  expect([width(), getComputedStyle(screen.getByRole('figure')).breakInside]).toEqual([700, 'avoid']);
  act(() => void dispatchEvent(new Event('afterprint')));
  expect(width()).toBe(1900);
});

describe('a canvas at rest', () => {
  test('is sharp at each density', () => {
    const queries = [];
    vi.stubGlobal('matchMedia', (media) => queries[queries.push(Object.assign(new EventTarget(), { media })) - 1]);
    vi.stubGlobal('devicePixelRatio', 1);
    render(<Chart {...SMALL} renderer="canvas" />);
    for (const density of [1.5, 2, 1]) {
      const flipped = queries.filter(({ media }) => media.includes(`:${devicePixelRatio}dppx`));
      vi.stubGlobal('devicePixelRatio', density);
      for (const query of flipped) query.dispatchEvent(new Event('change'));
      expect(document.querySelector('canvas').width).toBe(200 * density);
    }
  });

  test('is repainted as it was when its context comes back', () => {
    vi.stubGlobal('devicePixelRatio', 2);
    render(<Chart {...SMALL} renderer="canvas" />);
    const canvas = document.querySelector('canvas');
    const before = canvas.toDataURL();
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
    expect(canvas.toDataURL()).toBe(before);
  });
});

test('in a frame it follows that window, and its tooltip stays inside it', async () => {
  const page = await frameOf('<!doctype html><body style="margin:0">');
  render(createPortal(<Chart axes={false} />, page.body));
  const inFrame = within(page.body);
  page.defaultView.frameElement.width = 400;
  await waitFor(() => expect(inFrame.getByRole('img').getAttribute('width')).toBe('400'));
  point(inFrame.getByRole('application'), 'pointermove', 385, 240);
  expect(inFrame.getByRole('tooltip').getBoundingClientRect().right).toBeLessThan(400);
});

test("a server's markup hydrated under style-src 'self' is the chart that it is with no policy", async () => {
  const boxes = async (head) => {
    const page = await frameOf(`<!doctype html>${head}<div>${renderToString(<Chart />)}</div>`);
    const root = await act(() => hydrateRoot(page.querySelector('div'), <Chart />));
    const all = [...page.querySelectorAll('div,svg')].map((element) => element.getBoundingClientRect().toJSON());
    act(() => root.unmount());
    return all;
  };
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'self'">`;
  expect(await boxes(policy)).toEqual(await boxes(''));
});
