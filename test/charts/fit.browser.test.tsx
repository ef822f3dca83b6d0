import { act, render, screen, waitFor } from '@testing-library/react';
import { manualClock } from 'aquanim/testing';
import { motionValue } from 'framer-motion';
import { describe, expect, test, vi } from 'vitest';
import { CHARTS, movedBy, pictureOf } from './charts.fixture';
import { labelFaults } from './label-faults.fixture';

const STEPS = 37;

describe.each(CHARTS)('$name', (chart) => {
  const { Chart, base, changes, moving } = chart;

  test.each([280, 600, 1600])('no label is clipped or collides at %i px, in mid-transition too', (width) => {
    const faults = [];
    for (const change of changes) {
      const progress = motionValue(0);
      const { unmount } = render(
        <Chart {...movedBy(chart, change)} width={width} renderer="svg" progress={progress} />,
      );
      for (let step = 0; step <= STEPS; step++) {
        act(() => progress.set(step / STEPS));
        const found = labelFaults(screen.getByRole('img', { hidden: true }));
        faults.push(...found.map((fault) => `${Object.keys(change)} at ${step}/${STEPS}: ${fault}`));
      }
      unmount();
    }
    expect(faults).toEqual([]);
  });

  test.each([280, 600])('nor at %i px while a live chart takes new props, and the old ones again', (width) => {
    const [clock, faults] = [manualClock(), new Set()];
    const page = (change) => <Chart {...base} {...change} width={width} height={340} renderer="svg" />;
    const { rerender } = render(page());
    clock.finish();
    for (const change of changes) {
      for (const [way, props] of Object.entries({ to: change, from: {} })) {
        rerender(page(props));
        for (let ms = 0; ms <= 480; ms += 40) {
          const found = labelFaults(screen.getByRole('img', { hidden: true }));
          for (const fault of found) faults.add(`${way} ${Object.keys(change)}: ${fault}`);
          clock.advance(40);
        }
        clock.finish();
      }
    }
    clock.restore();
    expect([...faults]).toEqual([]);
  });

  test('a resize re-scales at once, with no replay, and nothing overflows', async () => {
    const [clock, onStart] = [manualClock(), vi.fn()];
    const page = (width) => (
      <div style={{ display: 'flex', width }}>
        <div style={{ flex: 1 }}>
          <Chart {...moving} renderer="svg" onStart={onStart} />
        </div>
      </div>
    );
    const { container, rerender } = render(page(900));
    await waitFor(() => expect(clock.animating).toBe(true));
    clock.finish();
    rerender(page(280));
    await waitFor(() => expect(screen.getByRole('img').getAttribute('width')).toBe('280'));
    expect([clock.animating, onStart.mock.calls.length]).toEqual([false, 1]);
    expect(container.firstChild.scrollWidth).toBe(280);
    const height = Number(screen.getByRole('img').getAttribute('height'));
    const fresh = render(<Chart {...moving} renderer="svg" width={280} height={height} progress={1} />);
    expect(pictureOf(container)).toEqual(pictureOf(fresh.container));
    clock.restore();
  });
});
