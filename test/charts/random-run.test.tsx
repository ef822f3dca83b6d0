import { differingArea } from '@aquanim/core/liquid';
import { render } from '@testing-library/react';
import { checkLaws, manualClock } from 'aquanim/testing';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { CHARTS, DATA_MARKS, pictureOf } from './charts.fixture';

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

const steps = fc.array(
  fc.record({
    change: fc.nat(),
    width: fc.option(fc.integer({ min: 280, max: 1600 }), { freq: 2 }),
    wait: fc.constantFrom(0, 16, 100, 250, 400, 700),
  }),
  { minLength: 5, maxLength: 8 },
);

function inPixels({ frame, x, y }) {
  return frame.liquids.flatMap(({ rects }) =>
    rects.map((rect) => {
      const [left, top] = [x(rect.x), y(rect.y + rect.height)];
      return { x: left, y: top, width: x(rect.x + rect.width) - left, height: y(rect.y) - top };
    }),
  );
}

/** What is drawn for the data, without the axes and labels, which may fade in at once. */
const dataMarks = (container) => [...container.querySelectorAll(DATA_MARKS)].map(geometryOf).sort();
const geometryOf = (node) => ['d', 'x', 'y', 'width', 'height'].map((name) => node.getAttribute(name)).join();

test.each(CHARTS)(
  '$name never throws, jumps or breaks a law under random changes, and ends as a fresh chart does',
  ({ Chart, base, changes, useLiquid }) => {
    fc.assert(
      fc.property(steps, (run) => {
        const transitions = new Map();
        let context;
        function Twin(props) {
          const isCropped = () => run.some(({ change }) => changes[change % changes.length].errorsOnly);
          useLiquid({ ...base, ...props, onFrame: ({ transition }) => transitions.set(transition, isCropped()) });
          return null;
        }
        const page = (props, width) => (
          <>
            <Chart {...props} width={width}>
              {(painted) => void (context = painted)}
            </Chart>
            {useLiquid && <Twin {...props} />}
          </>
        );
        let [props, width] = [{}, 640];
        const { container, rerender, unmount } = render(page(props, width));
        for (const step of run) {
          rerender(page(props, (width = step.width ?? width)));
          const hasRects = useLiquid && context.frame.liquids;
          const before = hasRects ? inPixels(context) : dataMarks(container);
          rerender(page((props = changes[step.change % changes.length]), width));
          if (hasRects) expect(differingArea(before, inPixels(context))).toBeLessThan(1);
          else expect(dataMarks(container)).toEqual(before);
          clock.advance(step.wait);
          expect(container.querySelector('[role=alert]')).toBeNull();
        }
        clock.finish();
        for (const [transition, cropped] of transitions) checkLaws(transition, { cropped, samples: 3 });
        const fresh = render(page(props, width));
        // A name keeps the colour that it first had, which a fresh chart cannot know.
        const picture = (root) => pictureOf(root).map((node) => node.replace(/--aquanim-\d,#\w+/g, ''));
        expect(picture(container)).toEqual(picture(fresh.container));
        fresh.unmount();
        unmount();
      }),
      { numRuns: 5, endOnFailure: true },
    );
  },
);
