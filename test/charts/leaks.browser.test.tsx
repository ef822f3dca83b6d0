import { manualClock } from 'aquanim/testing';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { CHARTS, HISTOGRAM } from './charts.fixture';

const realTimeout = setTimeout;
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => realTimeout(resolve)));

/** What is left in the page after a full collection. */
async function survivors() {
  // React's development build records each commit and its props here.
  performance.clearMeasures();
  await nextFrame();
  for (let pass = 0; pass < 2; pass++) await cdp().send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await cdp().send('Memory.getDOMCounters');
  const { usedSize } = await cdp().send('Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, megabytes: usedSize / 1e6 };
}

let clock, root, container;
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  clock = manualClock();
  root = createRoot((container = document.body.appendChild(document.createElement('div'))));
});
afterEach(() => {
  root.unmount();
  container.remove();
  clock.restore();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const show = (element) => flushSync(() => root.render(element));

async function expectNoGrowth(warmUp, work) {
  await warmUp();
  const before = await survivors();
  await work();
  const after = await survivors();
  expect(after.listeners).toBeLessThanOrEqual(before.listeners);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  // Compiled code grows a little. One leaked transition for each change would be many megabytes.
  expect(after.megabytes - before.megabytes).toBeLessThan(2);
}

describe.each(CHARTS)('$name', ({ name, Chart, changes, moving }) => {
  // One chart has a long run, which would show a small leak in the engine that they all share.
  const [changeCount, mountCount] = name === HISTOGRAM.name ? [1000, 100] : [240, 30];

  test('hundreds of prop changes leave no listeners, nodes or memory behind', async () => {
    const change = (count) => {
      for (let i = 0; i < count; i++) {
        show(<Chart {...changes[i % 3]} width={400} height={300} />);
        clock.advance(i % 10 === 0 ? 120 : 16);
      }
      show(<Chart width={400} height={300} />);
      clock.finish();
    };
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const warmUp = async () => {
      for (let frame = 0; frame < 3; frame++) {
        change(30);
        await nextFrame();
      }
    };
    const rest = () => vi.advanceTimersByTime(3000);
    // Until it rests, a chart holds some removed rows of its table. They must not add up while changes keep coming.
    const changeWithoutRest = () => expectNoGrowth(warmUp, () => change(changeCount));
    await expectNoGrowth(
      () => warmUp().then(rest),
      () => changeWithoutRest().then(rest),
    );
  }, 120_000);

  test('nor do many mounts', async () => {
    const mount = (count) => {
      for (let key = 0; key < count; key++) {
        show(<Chart key={key} {...moving} renderer={key % 2 ? 'svg' : 'canvas'} />);
        clock.advance(16);
      }
      // React keeps the last two trees.
      for (let key = 0; key < 2; key++) show(<i key={key} />);
    };
    // A chart that is fetching its canvas painter is held until that has come.
    show(<Chart renderer="canvas" />);
    await vi.waitFor(() => expect(container.querySelector('canvas')).not.toBeNull(), { timeout: 20_000 });
    await expectNoGrowth(
      () => mount(10),
      () => mount(mountCount),
    );
    expect(clock.animating).toBe(false);
  }, 120_000);
});

test('a race that loops for three minutes levels off', async () => {
  const { Chart } = CHARTS.find(({ isRace }) => isRace);
  show(<Chart width={300} height={200} top={4} autoPlay loop />);
  await vi.waitFor(() => expect(clock.animating).toBe(true));
  const laps = (count) => () => clock.advance(count * 22_000);
  await expectNoGrowth(laps(1), laps(8));
}, 120_000);

test('a million-value typed array is a prop like any other', () => {
  const { Chart } = HISTOGRAM;
  const data = Float64Array.from({ length: 1e6 }, (_, i) => i % 1000);
  for (const bins of [10, 4]) {
    show(<Chart data={data.slice()} value={undefined} bins={bins} />);
    clock.finish();
  }
  expect(container.querySelector('table').textContent).toContain('250,000');
});
