import { act, fireEvent, render, screen } from '@testing-library/react';
import { AnimatedLineChart } from 'aquanim';
import { useLineChart } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

const rows = Array.from({ length: 101 }, (_, t) => ({ t, a: t % 7, b: 20 + (t % 3) }));
const windows = {};
/** Its plot runs from pixel 100 to pixel 600. */
const Chart = ({ id = 'one', ...props }) => (
  <AnimatedLineChart data={rows} x="t" y="a" margin={{ left: 100, right: 40 }} {...props}>
    {({ x }) => void (windows[id] = x.domain().map((end) => +end.toFixed(6)))}
  </AnimatedLineChart>
);
const shown = (id = 'one') => (clock.finish(), windows[id]);
const picture = () => screen.getAllByRole('application')[0];
const press = (key, more) => fireEvent.keyDown(picture(), { key, ...more });
const point = (type, clientX, clientY = 200, more = {}) =>
  fireEvent(picture(), new MouseEvent(`pointer${type}`, { clientX, clientY, bubbles: true, ...more }));
function drag(from, to, y, more) {
  point('down', from, y, more);
  point('move', to, y, more);
  point('up', to, y, more);
}
const texts = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);

describe('the window', () => {
  test('a drag zooms, a drag with shift pans as far as the data goes, and the button resets', () => {
    const onDomainChange = vi.fn();
    render(<Chart onDomainChange={onDomainChange} />);
    drag(350, 200);
    expect(shown()).toEqual([20, 50]);
    drag(300, 350, 200, { shiftKey: true });
    expect(shown()).toEqual([17, 47]);
    drag(100, 600, 200, { shiftKey: true });
    expect(shown()).toEqual([0, 30]);
    fireEvent.click(screen.getByRole('button', { name: 'Reset zoom' }));
    expect(shown()).toEqual([0, 100]);
    expect(onDomainChange.mock.calls.map(([domain]) => domain)).toEqual([[20, 50], [17, 47], [0, 30], null]);
    expect(document.activeElement).toBe(picture());
  });

  test('keys zoom, pan and reset, and the wheel zooms only with ctrl', () => {
    render(<Chart />);
    press('+');
    press('ArrowRight', { shiftKey: true });
    expect(shown()).toEqual([37.5, 87.5]);
    press('0');
    expect(fireEvent.wheel(picture(), { deltaY: -20, clientX: 100 })).toBe(true);
    expect(shown()).toEqual([0, 100]);
    expect(fireEvent.wheel(picture(), { deltaY: -20, clientX: 100, ctrlKey: true })).toBe(false);
    expect(shown()).toEqual([0, expect.closeTo(100 / Math.exp(0.2))]);
  });

  test("the overview's window is moved by its inside, and resized by an edge", () => {
    render(<Chart overview defaultDomain={[20, 40]} />);
    drag(250, 300, 380);
    expect(shown()).toEqual([30, 50]);
    drag(351, 500, 380);
    expect(shown()).toEqual([30, 80]);
  });

  test('a controlled window stays, and so does one that is not zoomable', () => {
    const { rerender } = render(<Chart domain={[10, 20]} />);
    drag(200, 300);
    expect(shown()).toEqual([10, 20]);
    rerender(<Chart zoomable={false} />);
    press('+');
    expect(shown()).toEqual([0, 100]);
  });

  test.each([
    [{ span: 10 }, [90, 100]],
    [{ defaultDomain: [30, 50] }, [80, 100]],
    [{ defaultDomain: [30, 40] }, [30, 40]],
    [{ domain: [30, 50] }, [30, 50]],
    [{}, [0, 100]],
  ])('longer data takes %j to %j', (props, end) => {
    const { rerender } = render(<Chart {...props} data={rows.slice(0, 51)} />);
    rerender(<Chart {...props} data={rows.slice(0, 70)} />);
    rerender(<Chart {...props} />);
    expect(shown()).toEqual(end);
  });

  test('charts with one syncId share it, and the crosshair', () => {
    render(
      <>
        <Chart syncId="s" />
        <Chart syncId="s" id="two" y="b" />
      </>,
    );
    drag(100, 350);
    expect(shown('two')).toEqual([0, 50]);
    point('move', 202);
    expect(screen.getAllByRole('tooltip').map((tip) => tip.textContent)).toEqual(['10a3', '10b21']);
  });
});

test('the tooltip reads real samples: a lone spike among a million, and each series at one x', () => {
  const xs = new Float64Array(1e6).map((_, i) => i);
  const onHover = vi.fn();
  const { rerender } = render(<Chart xs={xs} ys={xs.map((x) => +(x === 500_123))} onHover={onHover} />);
  point('move', 351, 40);
  expect(onHover.mock.lastCall[0]).toMatchObject({ x: 500_123, y: 1 });
  expect(screen.getByRole('tooltip').textContent).toBe('500,123Value1');
  expect(screen.getAllByRole('row').length).toBeLessThan(20);
  expect(screen.getByRole('img').getAttribute('aria-label')).toMatch(/high of 1 at 500,123/);
  rerender(<Chart y={['a', 'b']} data={rows.toReversed()} onHover={onHover} />);
  clock.finish();
  for (const key of ['Home', 'ArrowRight', 'ArrowUp']) press(key);
  expect(onHover.mock.lastCall[0]).toEqual({ series: 'b', x: 1, y: 21, values: { a: 1, b: 21 } });
  expect(onHover.mock.lastCall[0].rows).toEqual([rows[1]]);
});

test('a gap breaks the line, and a sample between two gaps is a dot', () => {
  const { container } = render(<Chart ys={[1, 2, null, 3, NaN, 4, 5]} />);
  expect(container.querySelector('[data-line]').getAttribute('d').match(/M/g)).toHaveLength(3);
  expect(container.querySelector('path[stroke-width="5"]').getAttribute('d')).toMatch(/^M350 [\d.]+H350.02$/);
});

test("a name at a line's end hides it", () => {
  const { container } = render(<Chart y={['a', 'b']} groupNames={{ b: 'Bees' }} margin={undefined} />);
  expect(texts()).toContain('Bees');
  fireEvent.click(screen.getByRole('button', { name: 'Bees' }));
  clock.finish();
  expect([...container.querySelectorAll('[data-line]')].map((line) => line.dataset.line)).toEqual(['a']);
});

test('ticks are in the time zone, and skip the hour that its clocks did', () => {
  render(
    <Chart xs={['2024-03-31 00:30', '2024-03-31 05:30']} ys={[1, 2]} timeZone="Europe/Berlin" xAxis={{ ticks: 4 }} />,
  );
  expect(texts().filter((text) => text.includes(':'))).toEqual(['01:00', '03:00', '04:00', '05:00']);
});

describe('source', () => {
  /** A source whose requests the test answers by hand, and that takes no notice of an abort. */
  function handSource() {
    const requests = [];
    async function* source(request) {
      let wake;
      requests.push({ ...request, say: (message) => act(async () => wake(message)) });
      for (let message; (message = await new Promise((resolve) => (wake = resolve))); yield message)
        if (message instanceof Error) throw message;
    }
    return { requests, source };
  }
  const line = () => (clock.finish(), document.querySelector('[data-line]')?.getAttribute('d'));
  const isBusy = () => screen.getByRole('figure').getAttribute('aria-busy') === 'true';
  const WHOLE = { xs: [0, 50, 100], ys: [1, 9, 1] };

  test('text is a line under the chart', () => {
    render(<Chart source="Our meters" />);
    expect(texts()).toContain('Our meters');
  });

  test('is asked for the columns of the plot, and shows previews as it loads', async () => {
    const { requests, source } = handSource();
    render(<Chart source={source} />);
    expect(requests).toMatchObject([{ domain: undefined, columns: 500 }]);
    expect(texts()).toEqual(['Loading…']);
    await requests[0].say({ xs: [0, 100], ys: [1, 9] });
    const preview = line();
    expect([preview.match(/L/g).length, isBusy()]).toEqual([1, true]);
    await requests[0].say(WHOLE);
    await requests[0].say();
    expect([line().match(/L/g).length, isBusy(), requests.length]).toEqual([2, false, 1]);
  });

  test('a newer request aborts the last, whose late answer is ignored, and so does unmounting', async () => {
    const { requests, source } = handSource();
    const { rerender, unmount } = render(<Chart source={source} domain={[0, 50]} />);
    rerender(<Chart source={source} domain={[0, 100]} />);
    expect(requests.map(({ domain, signal }) => [domain[1], signal.aborted])).toEqual([
      [50, true],
      [100, false],
    ]);
    await requests[1].say(WHOLE);
    const exact = line();
    await requests[0].say({ xs: [0, 50], ys: [700, 3] });
    expect(line()).toBe(exact);
    unmount();
    expect(requests[1].signal.aborted).toBe(true);
  });

  test.each([
    [new Error('Down'), /Down/],
    [{ xs: [2, 1], ys: [1, 1] }, /xs\[1\] must be/],
  ])('failure %# keeps the picture, is reported once, and can be retried', async (failure, message) => {
    const { requests, source } = handSource();
    const onError = vi.fn();
    render(<Chart source={source} onError={onError} />);
    await requests[0].say(WHOLE);
    await requests[0].say();
    press('+');
    const zoomed = line();
    await requests[1].say(failure);
    expect([line(), isBusy()]).toEqual([zoomed, false]);
    expect(screen.getByRole('alert').textContent).toMatch(message);
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringMatching(message) })]]);
    fireEvent.click(screen.getByRole('button', { name: 'Retry' }));
    expect(screen.queryByRole('alert')).toBeNull();
    expect(requests.at(-1).domain).toEqual([25, 75]);
  });

  test('the hook gives its answers, and a failure does not throw', async () => {
    const { requests, source } = handSource();
    let result;
    const Own = () => void (result = useLineChart({ source, width: 300 }));
    render(<Own />);
    await requests[0].say(WHOLE);
    await requests[0].say(new Error('Down'));
    expect(result.frame.trace({ width: 300, height: 100 })).toMatchObject([WHOLE]);
    expect([result.x(50), result.isLoading, result.sourceError.message]).toEqual([150, false, 'Down']);
  });
});

describe('words', () => {
  const column = (props, i) => {
    render(<AnimatedLineChart {...props} />);
    return [...document.querySelectorAll('tbody tr')].map((row) => row.children[i].textContent);
  };

  test.each([
    [{ ys: [1.08412, 1.08437] }, 2, ['1.08412', '1.08437']],
    [{ ys: [12.3456, 98.7654] }, 2, ['12.35', '98.77']],
    [{ xs: [1700000000001, 1700000000004], ys: [1, 2] }, 0, ['1,700,000,000,001', '1,700,000,000,004']],
    [{ xs: [-1, 0.1 + 0.2], ys: [1, 2] }, 0, ['-1', '0.3']],
    [{ xs: Float32Array.of(0.2, 0.7), ys: Float32Array.of(1, 2) }, 0, ['0.2', '0.7']],
    [
      {
        xs: ['2024-11-03T05:00Z', '2024-11-03T06:00Z', '2024-11-03T07:00Z'],
        ys: [1, 2, 3],
        timeZone: 'America/New_York',
      },
      0,
      ['Nov 3, 2024, 01:00 EDT', 'Nov 3, 2024, 01:00 EST', 'Nov 3, 2024, 02:00'],
    ],
  ])('the table tells the samples of %j apart', (props, i, expected) => {
    expect(column(props, i)).toEqual(expected);
  });

  test('whole numbers have no ticks between them', () => {
    render(<AnimatedLineChart xs={[2019, 2020, 2021]} ys={[1, 2, 3]} yAxis={false} />);
    expect(texts()).toEqual(['2019', '2020', '2021']);
  });

  test('the name of a line that ended before the window is faint', () => {
    const data = rows.map((row) => ({ ...row, b: row.t < 20 ? row.b : null }));
    render(<Chart data={data} y={['a', 'b']} domain={[50, 100]} margin={undefined} />);
    expect(['a', 'b'].map((name) => screen.getByText(name, { selector: 'text' }).getAttribute('opacity'))).toEqual([
      null,
      '0.4',
    ]);
  });
});

test('a drag to the end of a live plot goes on following the stream', () => {
  const live = (count) => <Chart data={rows.slice(0, count)} span={50} />;
  const { rerender } = render(live(60));
  rerender(live(61));
  clock.advance(110);
  drag(350, 620);
  rerender(live(101));
  expect(shown()).toEqual([74.5, 100]);
});

test('a linked chart shows the shared window, though it has no samples there', () => {
  render(
    <>
      <Chart syncId="s" />
      <Chart syncId="s" id="two" data={rows.slice(80)} />
    </>,
  );
  drag(200, 350);
  expect(shown('two')).toEqual([20, 50]);
});
