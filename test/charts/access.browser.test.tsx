import { render, screen, waitFor } from '@testing-library/react';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { CHARTS, DATA_MARKS, pictureOf, HISTOGRAM } from './charts.fixture';

const emulate = (features) =>
  cdp().send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
const tooltip = () => screen.queryByRole('tooltip')?.textContent;

const cellsIn = (container) => [...container.querySelectorAll('th,td')].map((cell) => cell.textContent).filter(Boolean);

/** The names of the table cells in the browser's accessibility tree, in reading order. */
async function cellsHeard() {
  const { frameTree } = await cdp().send('Page.getFrameTree');
  const { id: frameId } = frameTree.childFrames.find(({ frame }) => frame.url === location.href).frame;
  const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId });
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const namesIn = ({ role, name, childIds = [] }) =>
    /^(cell|rowheader|columnheader)$/.test(role?.value)
      ? [name.value]
      : childIds.flatMap((id) => namesIn(byId.get(id) ?? {}));
  return namesIn(nodes[0]).filter(Boolean);
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(async () => {
  clock.restore();
  await emulate({});
  await userEvent.hover(document.documentElement, { position: { x: 900, y: 1 } });
});

describe.each(CHARTS)('$name', ({ Chart, changes, moving, isRace }) => {
  test.each(['svg', 'canvas'])(
    'on %s: one tab stop, arrows that move and announce, Enter and Escape',
    async (renderer) => {
      const [onClick, onHover] = [vi.fn(), vi.fn()];
      render(
        <>
          <button autoFocus>before</button>
          <Chart width={600} renderer={renderer} controls={false} onClick={onClick} onHover={onHover} />
          <button>after</button>
        </>,
      );
      await userEvent.tab();
      await userEvent.keyboard('{Home}');
      await waitFor(() => expect(tooltip()).toMatch(/\d/));
      const [first, firstSaid] = [tooltip(), screen.getByRole('status').textContent];
      await userEvent.keyboard(isRace ? '{ArrowDown}{Enter}' : '{ArrowRight}{Enter}');
      await waitFor(() => expect(tooltip()).not.toBe(first));
      expect(screen.getByRole('status').textContent).not.toBe(firstSaid);
      expect(onClick.mock.calls).toEqual([onHover.mock.lastCall]);
      await userEvent.keyboard('{Escape}');
      await waitFor(() => expect(tooltip()).toBeUndefined());
      await userEvent.tab();
      expect(document.activeElement.textContent).toBe('after');
    },
  );

  test("a resting pointer's tooltip stays open through a change, and agrees with onHover", async () => {
    const onHover = vi.fn();
    const props = { width: 600, height: 400, renderer: 'svg', onHover, tooltip: (datum) => JSON.stringify(datum) };
    const { container, rerender } = render(<Chart {...props} />);
    screen.getByRole('application').focus();
    await userEvent.keyboard('{Home}');
    // The keyboard's ring shows where the first datum is.
    const ring = [...container.querySelectorAll('svg[role=img] > rect')].at(-1).getBBox();
    await userEvent.keyboard('{Escape}');
    const position = { x: ring.x + ring.width / 2, y: ring.y + ring.height / 2 };
    await userEvent.hover(screen.getByRole('application'), { position });
    await waitFor(() => expect(tooltip()).toBe(JSON.stringify(onHover.mock.lastCall[0])));
    rerender(<Chart {...props} {...changes[0]} duration={isRace ? undefined : 1000} />);
    for (let time = 0; time < 300; time += 50, clock.advance(50)) expect(tooltip()).toMatch(/^\{/);
    clock.finish();
    expect(tooltip() ?? 'null').toBe(JSON.stringify(onHover.mock.lastCall[0]));
  });

  test("the data table is in the browser's accessibility tree, cell for cell", async () => {
    const { container } = render(<Chart width={600} />);
    expect(cellsIn(container).length).toBeGreaterThan(6);
    expect(await cellsHeard()).toEqual(cellsIn(container));
  });

  test('reduced motion, switched on in mid-flight, stops it; then no change is tweened', async () => {
    const { container, rerender } = render(<Chart {...moving} width={600} renderer="svg" />);
    await waitFor(() => expect(clock.animating).toBe(true));
    clock.advance(300);
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    await waitFor(() => expect(clock.animating).toBe(false));
    const before = pictureOf(container);
    rerender(<Chart {...moving} {...changes[1]} width={600} renderer="svg" />);
    expect(clock.animating).toBe(false);
    expect(pictureOf(container)).not.toEqual(before);
  });

  test("in forced colours, text takes the system's colour and the data keeps its ink", async () => {
    await emulate({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });
    const { container } = render(
      <div style={{ color: '#123', background: '#fff' }}>
        <Chart title="Mine" width={600} renderer="svg" />
      </div>,
    );
    const { color, backgroundColor } = getComputedStyle(container.firstChild);
    expect([color, backgroundColor]).toEqual(['rgb(255, 255, 255)', 'rgb(0, 0, 0)']);
    expect(getComputedStyle(container.querySelector('svg > text:last-of-type')).fill).toMatch(
      /255, 255, 255|srgb 1 1 1/,
    );
    const { fill, stroke } = getComputedStyle(container.querySelector(`:is(${DATA_MARKS}):not(image)`));
    expect([fill, stroke].filter((paint) => paint !== 'none' && paint !== backgroundColor)).not.toEqual([]);
  });
});

describe('a changed data table', () => {
  const { Chart } = HISTOGRAM;
  const isLaidOut = async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return document.querySelector('table').checkVisibility({ contentVisibilityAuto: true });
  };
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
  afterEach(() => void vi.useRealTimers().restoreAllMocks());

  test('is written at once, and laid out when changes stop', async () => {
    const { container, rerender, unmount } = render(<Chart width={600} />);
    expect(await isLaidOut()).toBe(true);
    for (const bins of [11, 12, 13, 14]) {
      rerender(<Chart width={600} bins={bins} />);
      expect([container.querySelectorAll('tbody tr').length, await isLaidOut()]).toEqual([bins, false]);
      vi.advanceTimersByTime(1400);
      expect(await isLaidOut()).toBe(false);
    }
    vi.advanceTimersByTime(1600);
    expect(await isLaidOut()).toBe(true);
    expect(await cellsHeard()).toEqual(cellsIn(container));
    rerender(<Chart width={600} bins={5} />);
    await isLaidOut();
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('is never skipped in Firefox, whose screen readers would find its cells empty', async () => {
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (X11; rv:153.0) Gecko/20100101 Firefox/153.0');
    render(<Chart width={600} />).rerender(<Chart width={600} bins={11} />);
    expect(await isLaidOut()).toBe(true);
  });
});
