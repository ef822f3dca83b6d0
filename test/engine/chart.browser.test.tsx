import { render, screen, waitFor } from '@testing-library/react';
import { LiquidChart } from 'aquanim';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { pour } from './pour.fixture';

const svg = () => screen.getByRole('img');
const drawnSize = () => ['width', 'height'].map((name) => Number(svg().getAttribute(name)));
const Chart = (props) => <LiquidChart transition={pour} progress={0} {...props} />;
const pixel = (x, y) => [...document.querySelector('canvas').getContext('2d').getImageData(x, y, 1, 1).data];

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

describe('size', () => {
  test.each([
    ['a block', { display: 'block' }, {}],
    ['a flex item', { display: 'flex' }, { flex: 1 }],
    ['a grid item', { display: 'grid', gridTemplateColumns: '1fr' }, {}],
  ])('follows %s with no min-width or height from 900 to 320 px', async (_, outer, inner) => {
    const page = (width) => (
      <div style={{ ...outer, width }}>
        <div style={inner}>
          <Chart />
        </div>
      </div>
    );
    const { rerender } = render(page(900));
    expect(drawnSize()).toEqual([900, 460]);
    rerender(page(320));
    await waitFor(() => expect(drawnSize()).toEqual([320, 260]));
    expect(screen.getByRole('figure').offsetHeight).toBe(260);
  });

  test.each([120, 700])('fills a container that is %i px high', async (height) => {
    render(
      <div style={{ width: 500, height }}>
        <Chart />
      </div>,
    );
    await waitFor(() => expect(drawnSize()).toEqual([500, height]));
  });

  test('takes what a heading leaves of a flex column', async () => {
    render(
      <div style={{ display: 'flex', flexDirection: 'column', width: 500, height: 240 }}>
        <div style={{ flex: '0 0 40px' }} />
        <Chart />
      </div>,
    );
    await waitFor(() => expect(drawnSize()).toEqual([500, 200]));
  });

  test('does not overflow a stretched card that also holds a heading', async () => {
    render(
      <div style={{ display: 'grid', width: 500 }}>
        <section data-testid="card">
          <div style={{ height: 40 }} />
          <Chart />
        </section>
      </div>,
    );
    await waitFor(() => expect(drawnSize()[0]).toBe(500));
    const card = screen.getByTestId('card');
    expect(card.scrollHeight).toBe(card.clientHeight);
  });

  test('mounted hidden and then shown, it fills its container and replays nothing', async () => {
    const onStart = vi.fn();
    const page = (display) => (
      <div style={{ display, width: 480 }}>
        <Chart progress={undefined} onStart={onStart} />
      </div>
    );
    const { rerender } = render(page('none'));
    clock.finish();
    rerender(page('block'));
    await waitFor(() => expect(drawnSize()).toEqual([480, 300]));
    expect([clock.animating, onStart.mock.calls.length]).toEqual([false, 1]);
  });
});

describe('theme', () => {
  const size = { width: 200, height: 200, axes: false };

  test('text takes the colour and font of the page', () => {
    render(
      <div style={{ color: 'rgb(1, 2, 3)', fontFamily: 'serif' }}>
        <Chart title="Tanks" />
      </div>,
    );
    const { fill, fontFamily } = getComputedStyle(screen.getByText('Tanks'));
    expect([fill, fontFamily]).toEqual(['rgb(1, 2, 3)', 'serif']);
  });

  test('variables restyle it, and shadcn colours pass straight in', () => {
    const style = { '--aquanim-2': 'rgb(0, 0, 9)', '--chart-1': '120 100% 50%' };
    render(<Chart style={style} colors={{ a: 'hsl(var(--chart-1))' }} />);
    const fills = [...document.querySelectorAll('[data-liquid]')].map((path) => getComputedStyle(path).fill);
    expect(fills).toEqual(['rgb(0, 255, 0)', 'rgb(0, 0, 9)']);
  });

  test('a canvas resolves var() and oklch(), and repaints when the theme switches with no render', async () => {
    const { container } = render(
      <Chart {...size} renderer="canvas" colors={['var(--brand, #f00)', 'oklch(0.7 0.12 150)']} />,
    );
    expect(pixel(50, 180)).toEqual([255, 0, 0, 255]);
    // CSS Color 4 puts oklch(0.7 0.12 150) at rgb(99 179 118).
    pixel(150, 180).forEach((channel, i) => expect(Math.abs(channel - [99, 179, 118, 255][i])).toBeLessThanOrEqual(1));
    container.style.setProperty('--brand', '#00f');
    await waitFor(() => expect(pixel(50, 180)).toEqual([0, 0, 255, 255]), { timeout: 10_000 });
  });

  test('a canvas blends a variable as CSS does', () => {
    render(
      <Chart
        {...size}
        renderer="canvas"
        style={{ '--brand': '#f00' }}
        colors={['color-mix(in srgb,var(--brand),#00f 20%)']}
      />,
    );
    expect(pixel(50, 180)).toEqual([204, 0, 51, 255]);
  });

  test('the tooltip has the background that is behind the chart', async () => {
    render(
      <div style={{ background: 'rgb(17, 22, 29)', color: '#fff' }}>
        <Chart {...size} />
      </div>,
    );
    await userEvent.hover(screen.getByRole('application'), { position: { x: 50, y: 170 } });
    expect(getComputedStyle(await screen.findByRole('tooltip')).backgroundColor).toBe('rgb(17, 22, 29)');
  });
});

describe.each(['svg', 'canvas'])('with the %s painter', (renderer) => {
  const props = { width: 200, height: 200, axes: false, renderer };
  const tooltip = () => screen.queryByRole('tooltip')?.textContent;

  test('a resting pointer keeps its tooltip, which follows the animation', async () => {
    const [onHover, onClick] = [vi.fn(), vi.fn()];
    render(<Chart {...props} progress={undefined} onHover={onHover} onClick={onClick} />);
    await userEvent.click(screen.getByRole('application'), { position: { x: 50, y: 175 } });
    await waitFor(() => expect(tooltip()).toBe('aArea3'));
    expect([onHover.mock.lastCall[0].key, onClick.mock.lastCall[0].key]).toEqual(['a', 'a']);
    clock.advance(500);
    expect(tooltip()).toBe('aArea2');
    await userEvent.hover(document.documentElement, { position: { x: 600, y: 2 } });
    await waitFor(() => expect(tooltip()).toBeUndefined());
    expect(onHover).toHaveBeenLastCalledWith(null, expect.any(PointerEvent));
  });

  test('a finger opens a tooltip that stays when it lifts', async () => {
    render(<Chart {...props} tooltip={({ key }) => <b>tank {key}</b>} />);
    const picture = screen.getByRole('application');
    const { left, top } = picture.getBoundingClientRect();
    for (const type of ['pointerdown', 'pointerup', 'pointerleave']) {
      picture.dispatchEvent(new PointerEvent(type, { pointerType: 'touch', clientX: left + 150, clientY: top + 175 }));
    }
    await waitFor(() => expect(tooltip()).toBe('tank b'));
  });

  test('the tooltip stays inside the window, under a clipping and transformed ancestor too', async () => {
    render(
      <div style={{ position: 'fixed', right: 0, bottom: 0, overflow: 'hidden', transform: 'scale(1)' }}>
        <Chart {...props} />
      </div>,
    );
    await userEvent.hover(screen.getByRole('application'), { position: { x: 185, y: 185 } });
    const box = (await screen.findByRole('tooltip')).getBoundingClientRect();
    expect(box.right).toBeLessThan(innerWidth);
    expect(box.bottom).toBeLessThan(innerHeight);
    expect(Math.hypot(innerWidth - box.right, innerHeight - box.bottom)).toBeLessThan(60);
  });

  test('there is one tab stop; arrows move the tooltip and announce it, Enter reports and Escape closes', async () => {
    const onClick = vi.fn();
    render(
      <>
        <button autoFocus>before</button>
        <Chart {...props} onClick={onClick} />
        <button>after</button>
      </>,
    );
    await userEvent.tab();
    expect(document.activeElement).toBe(screen.getByRole('application'));
    await userEvent.keyboard('{ArrowRight}{ArrowRight}{Enter}');
    await waitFor(() => expect(tooltip()).toBe('bArea1'));
    expect([screen.getByRole('status').textContent, onClick.mock.lastCall[0].key]).toEqual(['b, Area 1', 'b']);
    await userEvent.keyboard('{Escape}');
    await waitFor(() => expect(tooltip()).toBeUndefined());
    await userEvent.tab();
    expect(document.activeElement.textContent).toBe('after');
  });

  test("the user's own marks follow the frame", () => {
    const level = ({ frame, y }) => <line data-testid="level" y1={y(frame.liquids[0].rects[0].height)} />;
    render(
      <Chart {...props} progress={undefined}>
        {level}
      </Chart>,
    );
    const at = () => Number(screen.getByTestId('level').getAttribute('y1'));
    expect(at()).toBe(55);
    clock.finish();
    expect(at()).toBe(145);
  });
});
