import { render } from '@testing-library/react';
import { AnimatedHistogram, MorphChart } from 'aquanim';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

const rowsOf = (more = () => ({})) => [5, 15, 25].map((x, i) => ({ x, y: i, name: `${i}`, ...more(i) }));

/** Each has the middle row selected. */
describe.each([
  ['histogram', AnimatedHistogram, { value: 'x', binWidth: 10, defaultSelection: [10, 20] }],
  ['morph', MorphChart, { fields: ['x', 'y'], name: 'name', representation: 'scatter', defaultSelection: [1] }],
])('the selected rows of a %s', (_, Chart, props) => {
  /** A parent that stores what it is told, and makes its rows anew in each render. */
  function Parent({ more, told }) {
    const [, setRows] = useState();
    const onSelectionChange = (selection, rows) => (told(selection, rows), setRows(rows));
    return <Chart {...props} data={rowsOf(more)} onSelectionChange={onSelectionChange} />;
  }
  function reports(first, ...later) {
    const told = vi.fn();
    const { rerender } = render(<Parent more={first} told={told} />, { wrapper: StrictMode });
    for (const more of later) rerender(<Parent more={more} told={told} />);
    for (const [selection] of told.mock.calls) expect(selection).toEqual(props.defaultSelection);
    return told.mock.calls.map(([, rows]) => rows);
  }

  test.each([
    ['text', (n) => `state ${n}`],
    ['a date', (n) => new Date(n)],
    ['an object', (n) => ({ n })],
  ])('are reported each time that a field which is not drawn changes: %s', (_, of) => {
    const steps = [0, 1, 2, 3].map((n) => () => ({ other: of(n) }));
    expect(reports(...steps)).toEqual([1, 2, 3].map((n) => [{ x: 15, y: 1, name: '1', other: of(n) }]));
  });

  test('are not reported when only other rows change', () => {
    expect(reports(undefined, (i) => (i === 1 ? {} : { other: 1 }))).toEqual([]);
  });

  test('are not reported for new copies, with functions and circles in them', () => {
    const more = () => {
      const circle = {};
      return { open: () => {}, at: new Date(0), circle: Object.assign(circle, { circle }) };
    };
    expect(reports(more, more, more)).toEqual([]);
  });

  test('are reported once to a parent whose rows differ in every render', () => {
    let id = 0;
    const more = () => ({ id: id++ });
    expect(reports(more, more)).toHaveLength(1);
  });
});
