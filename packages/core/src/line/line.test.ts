import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { m4 } from '../series/m4';
import { lineState, lineTransition, readLines, snapped, stillFrame } from '.';

const SIZE = { width: 200, height: 100 };
const stateOf = (props) => lineState(readLines(props, props.yAxis?.scale === 'log').data, props);
const framesOf = (from, to, count = 40) => {
  const transition = lineTransition(stateOf(from), stateOf(to));
  return Array.from({ length: count + 1 }, (_, i) => transition.at(i / count));
};
const stagesOf = (from, to) => lineTransition(stateOf(from), stateOf(to)).stages.map(({ changes }) => changes);
const samplesOf = ({ data }) => data.lines.map(({ key, series }) => [key, [...series.xs], [...series.ys]]);
const ramp = (length) => new Float64Array(length).map((_, i) => i);
const noise = (xs) => xs.map((x) => Math.sin(x * x));

describe('reading', () => {
  test('long rows, wide rows and lists, in any order, give the same lines', () => {
    const wide = [
      { t: 2, a: '3', b: null },
      { t: 1, a: 1, b: 2 },
    ];
    const long = wide.flatMap((row) => ['a', 'b'].map((name) => ({ t: row.t, name, value: row[name] })));
    for (const props of [
      { data: wide, x: 't', y: ['a', 'b'] },
      { data: long, x: 't', y: 'value', series: 'name' },
      { xs: Float64Array.of(2, 1), ys: { a: Float32Array.of(3, 1), b: Float64Array.of(NaN, 2) } },
      { xs: BigInt64Array.of(2n, 1n), ys: { a: [3, 1], b: [null, 2] } },
    ]) {
      const reading = readLines(props);
      expect(samplesOf(reading)).toEqual([
        ['a', [1, 2], [1, 3]],
        ['b', [1, 2], [2, NaN]],
      ]);
      expect(reading.data).toMatchObject({ skipped: 1, isTime: false });
    }
  });

  test('date text is read in the zone', () => {
    const reading = readLines({ xs: ['2024-03-31 03:00', '2024-03-31 01:00'], ys: [1, 2], timeZone: 'Europe/Berlin' });
    expect(samplesOf(reading)[0][1]).toEqual([Date.UTC(2024, 2, 31, 0), Date.UTC(2024, 2, 31, 1)]);
    expect(reading.data.isTime).toBe(true);
  });

  test('typed arrays are not copied, and a ring buffer that was written over is read again', () => {
    const [xs, ys] = [ramp(1000), ramp(1000)];
    const first = readLines({ xs, ys });
    expect(first.data.lines[0].series.ys).toBe(ys);
    expect(readLines({ xs: xs.subarray(), ys: ys.subarray() }, false, first)).toBe(first);
    ys.reverse();
    const { series } = readLines({ xs, ys: ys.subarray() }, false, first).data.lines[0];
    expect(series.extremes(0, 1000)).toEqual([999, 0]);
  });

  test('an append reads only the new rows, and the last of the old', () => {
    const rows = Array.from({ length: 1003 }, (_, t) => ({ t }));
    const read = new Set();
    const fields = { x: 't', y: (row) => read.add(row.t) && row.t };
    const first = readLines({ ...fields, data: rows.slice(0, 1000) });
    read.clear();
    readLines({ ...fields, data: rows }, false, first);
    expect([...read]).toEqual([999, 1000, 1001, 1002]);
  });

  test('any run of appends reads as the whole does, and leaves earlier readings as they were', () => {
    const row = fc.record({ t: fc.option(fc.nat(30)), v: fc.option(fc.nat(9)), s: fc.constantFrom('a', 'b') });
    fc.assert(
      fc.property(fc.array(fc.array(row, { maxLength: 30 })), (batches) => {
        const fields = { x: 't', y: 'v', series: 's' };
        let [data, last] = [[], undefined];
        const pairs = batches.map((batch) => {
          data = [...data, ...batch];
          return [(last = readLines({ ...fields, data }, false, last)), readLines({ ...fields, data })];
        });
        for (const [own, fresh] of pairs)
          expect([samplesOf(own), own.data.skipped]).toEqual([samplesOf(fresh), fresh.data.skipped]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('frames', () => {
  test('each frame of a zoom is M4 of the real samples', () => {
    const xs = ramp(20_000);
    const ys = noise(xs).fill(NaN, 7000, 7003);
    for (const { view, trace } of framesOf({ xs, ys }, { xs, ys, domain: [6990, 7020] }, 20)) {
      const kept = Array.from(m4(xs, ys, { domain: [view.x, view.x + view.width], columns: 200 }));
      expect(trace(SIZE)).toMatchObject([{ xs: kept, ys: kept.map((i) => ys[i]), opacity: 1 }]);
    }
  });

  test.each([
    ['line', null, [1000, 1010]],
    ['line', [0, 10], [999_000, 999_990]],
    ['scatter', null, [654_000, 655_000]],
  ])('one spike in a million is whole in every frame of a %s that holds it, from %j to %j', (mark, start, end) => {
    const data = { xs: ramp(1e6), ys: new Float64Array(1e6).fill(1, 654_321, 654_322), mark };
    const wide = framesOf({ ...data, domain: start }, { ...data, domain: end });
    for (const { view, trace } of [...wide, ...framesOf(data, { ...data, domain: start })]) {
      if (view.x > 654_321 || view.x + view.width < 654_321) continue;
      expect(trace(SIZE)[0].ys).toContain(1);
      expect(view.y + view.height).toBeGreaterThanOrEqual(1 - 1e-12);
    }
  });

  test('a zoom narrows the window by the same factor about one fixed x', () => {
    const data = { xs: [0, 1e6], ys: [1, 1] };
    const { view } = framesOf(data, { ...data, domain: [250_000 - 0.25, 250_000 + 0.75] }, 2)[1];
    expect(view.width).toBeCloseTo(1000);
    expect(view.x + view.width / 4).toBeCloseTo(250_000);
  });

  test('new samples move only the view, and every vertex but the two ends is a sample', () => {
    const ys = [...noise(ramp(60))];
    const part = (start, end) => ({ xs: ramp(60).slice(start, end), ys: ys.slice(start, end) });
    expect(stagesOf(part(0, 50), part(5, 55))).toEqual(['view']);
    for (const frame of framesOf(part(0, 50), part(5, 55), 7)) {
      const [line, ...others] = frame.trace(SIZE);
      expect(others).toEqual([]);
      expect(line.ys.slice(1, -1)).toEqual(line.xs.slice(1, -1).map((x) => ys[x]));
      expect(line.xs[0]).toBeCloseTo(frame.view.x);
      expect(line.xs.at(-1)).toBeCloseTo(frame.view.x + frame.view.width);
    }
  });

  test('the old part of a crowded live line keeps its vertices', () => {
    const xs = ramp(12_000).map((i) => i + Math.sin(i) / 3);
    const ys = noise(xs);
    const upTo = (end) => ({ xs: xs.subarray(0, end), ys: ys.subarray(0, end), span: 9973 });
    const [first, ...later] = framesOf(upTo(11_000), upTo(11_137), 9).map((frame) =>
      snapped(frame, 200)
        .trace(SIZE)[0]
        .xs.filter((x) => x > 2000 && x < 10_000),
    );
    expect(first.length).toBeGreaterThan(400);
    for (const each of later) expect(each).toEqual(first);
  });

  test('at other times, both lines are read at all the times and go straight up or down; the rest fades', () => {
    const yAxis = { domain: [0, 10] };
    const [from, to] = [
      { xs: [0, 2, 4], ys: [0, 4, 0], yAxis },
      { xs: [0, 1, 2, 3, 4], ys: [8, 8, 8, 8, null], yAxis },
    ];
    expect(stagesOf(from, to)).toEqual(['amount']);
    const [both, going] = framesOf(from, to, 2)[1].trace(SIZE);
    expect(both).toMatchObject({ xs: [0, 1, 2, 3, 3], ys: [4, 5, 6, 5, NaN], opacity: 1 });
    expect(going).toMatchObject({ xs: [3, 4, 4], ys: [5, 0, NaN], opacity: 0.5 });
  });

  test('from line to scatter no sample moves', () => {
    const data = { xs: [0, 1, 2], ys: [5, 3, 4] };
    expect(stagesOf(data, { ...data, mark: 'scatter' })).toEqual(['shape']);
    expect(framesOf(data, { ...data, mark: 'scatter' }, 2)[1].trace(SIZE)).toMatchObject([
      { ...data, mark: 'line', strength: 0.5 },
      { ...data, mark: 'scatter', strength: 0.5 },
    ]);
  });

  test('a step holds its value until the next sample', () => {
    expect(stillFrame(stateOf({ xs: [0, 1, 3], ys: [5, 3, 4], mark: 'step' })).trace(SIZE)).toMatchObject([
      { xs: [0, 1, 1, 3, 3], ys: [5, 5, 3, 3, 4] },
    ]);
  });

  test('a crowd of points is thinned so that each is within a square of 2 px of one that is drawn', () => {
    const xs = ramp(100_000);
    const ys = noise(xs).map((y) => y ** 41);
    const { view, trace } = stillFrame(stateOf({ xs, ys, mark: 'scatter' }));
    const cellsOf = (points) =>
      new Set(
        Array.from(points.xs, (x, i) => {
          const row = Math.floor(((points.ys[i] - view.y) / view.height) * 50);
          return `${Math.floor(x / (view.width / 100))} ${row}`;
        }),
      );
    const [drawn] = trace(SIZE);
    expect(cellsOf(drawn)).toEqual(cellsOf({ xs, ys }));
    expect(drawn.xs.length).toBeLessThan(5300);
  });

  test('auto draws a clean wave as a line, and noise as points', () => {
    const xs = ramp(400);
    const markFor = (ys) => stillFrame(stateOf({ xs, ys, mark: 'auto' })).trace({ width: 600, height: 300 })[0].mark;
    expect([markFor(xs.map((x) => Math.sin(x / 60))), markFor(noise(xs))]).toEqual(['line', 'scatter']);
  });

  test('any change starts and ends on the still charts, and equal states have no stages', () => {
    const values = fc.array(fc.option(fc.integer({ min: -5, max: 99 })), { maxLength: 8 });
    const props = fc.record({
      ys: fc.oneof(values, fc.record({ value: fc.constant([1, 2, 3]), b: fc.constant([7, null, 2]) })),
      mark: fc.constantFrom('line', 'step', 'area', 'scatter'),
      trend: fc.boolean(),
      domain: fc.constantFrom(null, [1, 2.5], [20, 30]),
      yAxis: fc.constantFrom({}, { scale: 'log' }),
    });
    const pixels = ({ view, trace }) =>
      trace(SIZE).map(({ xs, ys, ...rest }) => ({
        ...rest,
        xs: xs.map((x) => ((x - view.x) / view.width + 9).toFixed(6)),
        ys: ys.map((y) => ((y - view.y) / view.height + 9).toFixed(6)),
      }));
    fc.assert(
      fc.property(props, props, (from, to) => {
        const frames = framesOf(from, to, 8);
        expect(pixels(frames[0])).toEqual(pixels(stillFrame(stateOf(from))));
        expect(pixels(frames[8])).toEqual(pixels(stillFrame(stateOf(to))));
        for (const { view } of frames) expect(view.width * view.height + view.x * 0 + view.y * 0).toBeGreaterThan(0);
        expect(stagesOf(to, to)).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('odd samples', () => {
  const valuesAt = (from, to, progress) => {
    const transition = lineTransition(stateOf(from), stateOf(to));
    const { start, end } = transition.stages.find(({ changes }) => changes === 'amount');
    return transition.at(start + (end - start) * progress).trace(SIZE)[0].ys;
  };

  test("a stream's first sample lies at the start of its span", () => {
    expect(stateOf({ xs: [1.7e12], ys: [5], isTime: true, span: 60_000 }).domain).toEqual([1.7e12, 1.7e12 + 60_000]);
  });

  test('a stream that revises its last sample slides at one width', () => {
    const from = { xs: ramp(20), ys: noise(ramp(20)).fill(0.5, -1), span: 10 };
    const to = { xs: ramp(21), ys: noise(ramp(21)), span: 10 };
    expect(stagesOf(from, to)).toEqual(['amount']);
    expect(framesOf(from, to, 2).map(({ view }) => [view.x, view.width])).toEqual([9, 9.5, 10].map((x) => [x, 10]));
  });

  test('a spike at a repeated x stays through a change of values', () => {
    const xs = [0, 1, 1, 1, 2];
    expect(valuesAt({ xs, ys: [1, 1, 9, 1, 1] }, { xs, ys: [2, 2, 8, 2, 2] }, 0.5)[2]).toBeCloseTo(8.5);
  });

  test('on a logarithmic axis, a new time starts on the segment that was drawn', () => {
    const yAxis = { scale: 'log' };
    const [from, to] = [
      { xs: [0, 8], ys: [1, 1e4], yAxis },
      { xs: [0, 2, 8], ys: [10, 20, 100], yAxis },
    ];
    expect(valuesAt(from, to, 1e-4)[1]).toBeCloseTo(1);
  });

  test('values that differ only by rounding are level', () => {
    expect(stateOf({ ys: [0.3, 0.1 + 0.2] }).view).toEqual(stateOf({ ys: [0.3, 0.3] }).view);
  });

  test('no stage of a deep zoom narrows the window by much more than ticks can follow', () => {
    const data = { xs: ramp(1e5), ys: noise(ramp(1e5)) };
    const { stages, at } = lineTransition(stateOf(data), stateOf({ ...data, domain: [500, 510] }));
    for (const { start, end } of stages) expect(at(start).view.width / at(end).view.width).toBeLessThan(8 ** 1.5);
  });
});
