import { lifeExpectancy } from '#datasets/life-expectancy';
import { population } from '#datasets/population';
import { unmix } from '@aquanim/core/paint';
import { captureChart } from '@aquanim/engine/capture';
import { act, fireEvent, render, screen, within } from '@testing-library/react';
import { AnimatedBarRace } from 'aquanim';
import { manualClock, renderFrames } from 'aquanim/testing';
import { createRef, Profiler } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { METHODS } from '../../../core/src/race/races.fixture';

const data = [
  { year: 1999, A: 10, B: 7, C: 2 },
  { year: 2000, A: 10, B: 17, C: 3 },
  { year: 2001, A: 30, B: 17, C: 40 },
];
const countries = { data: population, time: 'year', name: 'country', value: 'population' };
const lives = { ...countries, data: lifeExpectancy, value: 'life_expectancy' };
const Race = (props) => <AnimatedBarRace data={data} time="year" {...props} />;
const marksAt = (progress, props) => captureChart(<Race {...props} />).at(progress);
const byRole = (marks, role) =>
  Object.fromEntries(marks.filter((mark) => mark.role === role).map((mark) => [mark.key, mark]));
const bars = () => [...document.querySelectorAll('[data-bar]')];
const fills = () => Object.fromEntries(bars().map((bar) => [bar.dataset.bar, bar.getAttribute('fill')]));
const texts = () => [...document.querySelectorAll('text')].map((text) => text.textContent);
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));
const sliderText = () => screen.getByRole('slider', { name: 'Time' }).getAttribute('aria-valuetext');

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => {
  clock.restore();
  vi.unstubAllEnvs();
});

test('frames', () => {
  expect(renderFrames(<Race top={2} width={320} height={160} />, { steps: 3 }).join('\n')).toMatchSnapshot();
});

describe('the picture', () => {
  test.each(['baseline', 'insertion', 'instant', 'cycle'])(
    "with %s, the number on a bar is that bar's length",
    (method) => {
      const captured = captureChart(<AnimatedBarRace {...countries} method={method} />);
      for (let i = 0; i <= 40; i++) {
        const marks = captured.at(i / 40);
        const [rects, grid] = [byRole(marks, 'bar'), byRole(marks, 'grid')];
        const [zero, tick] = Object.values(grid).map(({ key, paths }) => [+key.split(' ')[1], paths[0][0]]);
        if (!tick) continue;
        for (const { key, text } of Object.values(byRole(marks, 'value'))) {
          expect(rects[key].width).toBeCloseTo((+text.replaceAll(',', '') * (tick[1] - zero[1])) / tick[0], 3);
          expect(rects[key].datum).toMatchObject({ name: key, value: expect.closeTo(+text.replaceAll(',', ''), -0.1) });
        }
      }
    },
  );

  test('of two crossing bars the thinner is on top, and both names are whole and apart', () => {
    for (const progress of [0.235, 0.24, 0.25, 0.26, 0.265]) {
      const marks = marksAt(progress);
      const heights = Object.values(byRole(marks, 'bar')).map(({ height }) => height);
      expect(heights).toEqual(heights.toSorted((a, b) => b - a));
      const { A, B } = byRole(marks, 'label');
      expect([A.opacity, B.opacity, Math.abs(A.y - B.y) >= A.size]).toEqual([1, 1, true]);
    }
  });

  test.each(
    METHODS.flatMap((method) =>
      [
        ['horizontal', 12],
        ['vertical', 12],
        ['vertical', 5],
      ].map((each) => [method, ...each]),
    ),
  )(
    'in a close race (%s, %s, top %i) every bar shows its end, with its name and number beside it',
    (method, orientation, top) => {
      const captured = captureChart(<AnimatedBarRace {...lives} {...{ method, orientation, top }} />);
      const [at, extent] = orientation === 'vertical' ? ['x', 'width'] : ['y', 'height'];
      const full = byRole(captured.at(0), 'bar').Norway[extent];
      const faults = [];
      for (let i = 0; i <= 500; i++) {
        const marks = captured.at(i / 500);
        const rects = marks.filter(({ role }) => role === 'bar');
        const [names, values] = [byRole(marks, 'label'), byRole(marks, 'value')];
        rects.forEach((bar, k) => {
          const isAtEdge = bar.datum.place >= top;
          const points = Array.from({ length: 20 }, (_, n) => bar[at] + ((n + 0.5) / 20) * bar[extent]);
          const covers = (other, point) => point > other[at] && point < other[at] + other[extent];
          const seen = points.filter((point) => !rects.slice(k + 1).some((other) => covers(other, point)));
          if (seen.length < 3 && !(isAtEdge && bar[extent] < 1)) faults.push(`${i}: ${bar.key} is hidden`);
          for (const label of [names[bar.key], values[bar.key]]) {
            if (!label && !(isAtEdge && bar[extent] < full / 2)) faults.push(`${i}: ${bar.key} has no label`);
            const reach = label && (label.anchor === 'middle' ? label.text.length * 0.35 : 0.75) * label.size;
            const miss = label && Math.abs(label[at] - bar[at] - bar[extent] / 2) - bar[extent] / 2 - reach;
            if (miss > 0 && label.opacity > 0.5) faults.push(`${i}: ${label.text} is ${miss} px off`);
          }
        });
      }
      expect(faults.slice(0, 8)).toEqual([]);
    },
  );

  test('names that differ only at their ends stay distinct when shortened', () => {
    const rows = [{ year: 1, 'Northern depot A': 3, 'Northern depot B': 2, 'Northern depot C': 1 }];
    for (const look of [{}, { top: 1, pinned: ['Northern depot B', 'Northern depot C'] }]) {
      const labels = Object.values(byRole(marksAt(0, { data: rows, width: 320, ...look }), 'label'));
      expect(labels.map(({ text }) => /….*(.)$/.exec(text)[1])).toEqual(['A', 'B', 'C']);
    }
  });

  test('a shortened legend holds the groups that are on screen', () => {
    const rows = [0, 1].flatMap((year) =>
      [...'ABCDEFGHIJKL'].map((name, i) => ({ year, name, value: year ? 20 - i : i, group: `The group ${name}` })),
    );
    const props = { data: rows, name: 'name', value: 'value', color: 'group', top: 3, width: 320, height: 200 };
    const keys = (progress) => Object.keys(byRole(marksAt(progress, props), 'legend')).map((key) => key.at(-1));
    expect(keys(0)).toEqual(expect.arrayContaining([...'JKL']));
    expect(keys(1)).toEqual(expect.arrayContaining([...'ABC']));
    expect(keys(0).length).toBeLessThan(12);
  });

  test('years have no separator, and are those of the calendar that cut them', () => {
    const dated = ['2020-01-01', '2021-01-01'].map((year) => ({ year, A: 1 }));
    const timeIn = (locale, rows) => byRole(marksAt(0, { data: rows, locale }), 'time').time.text;
    expect([timeIn('fa-IR', dated), timeIn('bn', dated), timeIn('bn', data)]).toEqual(['۲۰۲۰', '২০২০', '1999']);
  });

  test('with more rows than lines of text, a good share of the bars keep their labels all through a shuffle', () => {
    const rows = [0, 1].map((year) => ({
      ...Array.from({ length: 300 }, (_, i) => 1 + ((i * (year ? 131 : 7)) % 300)),
      year,
    }));
    for (const [top, progress] of [30, 100].flatMap((top) => [0, 0.3, 0.7, 1].map((progress) => [top, progress]))) {
      const marks = marksAt(progress, { data: rows, top, highlight: ['299'] });
      const [rects, labels] = [byRole(marks, 'bar'), Object.values(byRole(marks, 'label'))];
      expect(labels.length).toBeGreaterThan(15);
      for (const { key, y, size } of labels) expect(Math.abs(y - rects[key].y)).toBeLessThan(3 * size);
      if (progress === 0) expect(labels.map(({ key }) => key)).toContain('299');
    }
  });

  test('a newcomer comes in over the bottom edge', () => {
    const bottom = ({ y, height }) => y + height;
    const sizes = [0.55, 0.6, 0.61].map((progress) => byRole(marksAt(progress, { top: 2 }), 'bar').C);
    expect(sizes.map((bar) => bar?.height ?? 0)).toEqual(
      sizes.map((bar) => bar?.height ?? 0).toSorted((a, b) => a - b),
    );
    expect([sizes[0], bottom(sizes[2]) <= 400, bottom(sizes[2]) > 380]).toEqual([undefined, true, true]);
  });

  test('a 60-character name is shortened, leaves the zero line where it was, and is whole in the tooltip', () => {
    const name = 'The very long name of a newcomer that has sixty characters..';
    const props = { data: [data[0], { ...data[1], [name]: 99 }], top: 2 };
    expect(new Set([0, 0.5, 1].map((progress) => byRole(marksAt(progress, props), 'bar').B.x)).size).toBe(1);
    render(<Race {...props} progress={1} />);
    expect(texts()).toContainEqual(expect.stringMatching(/^The very long.*…$/));
    fireEvent.keyDown(screen.getByRole('application'), { key: 'ArrowDown' });
    expect(screen.getByRole('tooltip', { hidden: true }).textContent).toBe(`${name}200099Rank1`);
  });

  test('a name is cut only between graphemes', () => {
    const name = '🇳🇴👩‍🚀'.repeat(12);
    for (let width = 280; width < 400; width += 7) {
      expect(byRole(marksAt(0, { data: [{ year: 1, [name]: 1 }], width }), 'label')[name].text).toMatch(/^(🇳🇴|👩‍🚀)+…$/u);
    }
  });

  test('negative bars end at the zero line, with their numbers clear of them', () => {
    const marks = marksAt(0, { data: [{ year: 1, A: -90, B: 20, C: -5 }] });
    const [{ A, B }, values] = [byRole(marks, 'bar'), byRole(marks, 'value')];
    expect([A.x + A.width, A.width / B.width]).toEqual([expect.closeTo(B.x, 9), expect.closeTo(4.5, 9)]);
    expect([values.A.text, values.A.x > B.x]).toEqual(['-90', true]);
  });

  test('columns stand on one line, in order from the left', () => {
    const { A, B } = byRole(marksAt(0.5, { orientation: 'vertical' }), 'bar');
    expect([A.y + A.height, A.height / B.height, B.x < A.x]).toEqual([
      expect.closeTo(B.y + B.height, 9),
      expect.closeTo(10 / 17, 9),
      true,
    ]);
  });

  test('a new tick glides in from the end of the axis', () => {
    const props = {
      data: [
        { year: 1, A: 95 },
        { year: 2, A: 125 },
      ],
    };
    const ticks = [0, 0.3, 0.45].map((progress) => byRole(marksAt(progress, props), 'axis')['top 100']);
    expect([ticks[0], ticks[1].opacity, ticks[2].x < ticks[1].x]).toEqual([undefined, 1, true]);
  });

  test('has a total, a reference line, pictures, a pinned place and formats on request', () => {
    const look = { showTotal: true, referenceLine: { value: 'mean' }, top: 1, pinned: ['C'] };
    render(<Race {...look} progress={0.5} formatValue={(value) => `$${value}`} formatTime={(year) => `FY${year}`} />);
    expect(texts()).toEqual(expect.arrayContaining(['Total $30', 'Mean $10', '#3 C', '$17', 'FY2000']));
    const marks = captureChart(<AnimatedBarRace {...countries} image={(row) => `${row.country}.png`} />).at(0);
    expect(byRole(marks, 'image').China.href).toBe('China.png');
  });

  test.each(['America/Denver', 'Asia/Tokyo'])('in %s a date reads as written, and a year as a year', (zone) => {
    vi.stubEnv('TZ', zone);
    const dated = [
      { year: '2021-01-01', A: 1234.5 },
      { year: '2021-02-01', A: 1 },
    ];
    expect(new Date(0).getHours()).not.toBe(0);
    expect(byRole(marksAt(0, { data: dated }), 'time').time.text).toBe('Jan 2021');
    expect(byRole(marksAt(0), 'time').time.text).toBe('1999');
    expect(byRole(marksAt(0, { data: dated, locale: 'de' }), 'value').A.text).toBe('1.234,5');
  });
});

describe('colour', () => {
  test('belongs to the name, through overtakes and new data', () => {
    const { rerender } = render(<Race />);
    const before = fills();
    rerender(<Race data={data.map((row) => ({ ...row, First: 99 }))} />);
    clock.finish();
    expect(fills()).toMatchObject(before);
    expect(new Set(Object.values(fills())).size).toBe(4);
  });

  test('belongs to the group, whose legend entry filters the race', () => {
    const onHiddenGroupsChange = vi.fn();
    render(
      <AnimatedBarRace {...countries} color="region" autoPlay={false} onHiddenGroupsChange={onHiddenGroupsChange} />,
    );
    const before = fills();
    expect([before.China === before.Japan, before.China === before.India]).toEqual([true, false]);
    click('East Asia & Pacific');
    clock.finish();
    expect([fills().China, fills().India, bars().length]).toEqual([undefined, before.India, 10]);
    expect(onHiddenGroupsChange.mock.calls).toEqual([[['East Asia & Pacific']]]);
    click('East Asia & Pacific');
    clock.finish();
    expect(fills()).toEqual(before);
  });

  test.each([{ color: 'region' }, { colors: ['red', 'blue'] }, { highlight: ['China'] }])('blends into %o', (look) => {
    const { rerender } = render(<AnimatedBarRace {...countries} autoPlay={false} />);
    const before = fills();
    rerender(<AnimatedBarRace {...countries} autoPlay={false} {...look} />);
    expect(fills()).toEqual(before);
    clock.advance(200);
    const halfway = fills();
    clock.finish();
    const name = Object.keys(before).find((key) => fills()[key] !== before[key]);
    expect(unmix(halfway[name])).toEqual([before[name], fills()[name], expect.closeTo(0.5, 0)]);
  });

  test('fades outside the highlight', () => {
    render(<Race progress={0} colors={{ A: 'red', B: 'blue' }} highlight={['A']} />);
    expect(fills()).toMatchObject({ A: 'red', B: expect.stringMatching(/^color-mix\(in srgb,blue,/) });
  });

  test('may come from a scheme, which is asked once, with the names that show and their orders', () => {
    const scheme = vi.fn(() => ({ colors: ['red', 'green', 'blue'], faint: ['pink', 'lime', 'azure'] }));
    const rows = data.map((row) => ({ ...row, Last: 0 }));
    const { rerender } = render(<Race data={rows} top={2} colors={scheme} highlight={['C']} />);
    rerender(<Race data={rows} top={2} colors={scheme} highlight={['C']} method="cycle" />);
    clock.finish();
    const [[{ names, marks }], ...others] = scheme.mock.calls.filter(([{ names }]) => names.length > 0);
    expect([names, marks(), others]).toEqual([
      ['A', 'B', 'C'],
      {
        stacks: [
          [0, 1],
          [1, 0],
          [2, 0],
        ],
      },
      [],
    ]);
    expect(fills()).toEqual({ A: 'pink', C: 'blue' });
  });
});

describe('playback', () => {
  const written = () =>
    [...document.querySelectorAll('text')].map((text) => ({
      text: text.textContent,
      x: +text.getAttribute('x'),
      y: +text.getAttribute('y'),
      opacity: +(text.getAttribute('opacity') ?? 1),
    }));

  test.each([
    [{ top: 3 }, { top: 20 }],
    [{ top: 20 }, { top: 3 }],
    [{}, { color: 'region' }],
    [{ color: 'region' }, {}],
    [{ color: 'region' }, { color: 'region', hiddenGroups: ['East Asia & Pacific'] }],
  ])('no word jumps or blinks when %o becomes %o', (before, after) => {
    const race = (look) => <AnimatedBarRace {...countries} duration={600_000} {...look} />;
    const { rerender } = render(race(before));
    clock.advance(100);
    let last = written();
    rerender(race(after));
    for (let i = 0; i < 450; i++, clock.advance(1)) {
      const now = written();
      // The legend, the date and the leaders.
      const words = (list) => list.filter(({ text }) => /^(1955|India|America|South Asia)$/.test(text));
      for (const [some, others] of [
        [now, last],
        [last, now],
      ]) {
        for (const { text, x, y, opacity } of words(some)) {
          const near = others.filter((other) => other.text === text && Math.hypot(other.x - x, other.y - y) < 20);
          expect(Math.min(opacity, ...near.map((other) => Math.abs(other.opacity - opacity))), text).toBeLessThan(0.25);
        }
      }
      last = now;
    }
  });

  test('nothing is half faded, wherever it is paused', () => {
    const ref = createRef();
    render(<AnimatedBarRace {...countries} color="region" ref={ref} autoPlay={false} />);
    for (let i = 0; i <= 130; i++) {
      act(() => ref.current.seek(i / 130));
      expect(written().filter(({ opacity }) => opacity < 1)).toEqual([]);
    }
  });

  test('no tick is half faded on a keyframe', () => {
    const captured = captureChart(
      <Race data={Array.from({ length: 41 }, (_, year) => ({ year, A: 98 + year / 20 }))} />,
    );
    const ticks = captured.stages.flatMap(({ end }) => Object.values(byRole(captured.at(end), 'axis')));
    expect(ticks.filter(({ opacity }) => opacity < 0.999)).toEqual([]);
  });

  test('commits nothing to React between its start and its end', () => {
    const onRender = vi.fn();
    render(
      <Profiler id="race" onRender={onRender}>
        <AnimatedBarRace {...countries} color="region" duration={2000} />
      </Profiler>,
    );
    onRender.mockClear();
    clock.advance(1900);
    expect([onRender.mock.calls.length, texts().includes('2002')]).toEqual([0, true]);
  });

  test('has buttons and a scrubber, on which captions are marked', () => {
    render(<Race captions={[{ time: 2000, text: 'B leads' }]} />);
    click('Pause');
    click('Next');
    clock.finish();
    expect([sliderText(), screen.getByRole('slider').value, texts().includes('B leads')]).toEqual([
      '2000',
      '500',
      true,
    ]);
    fireEvent.change(screen.getByRole('slider'), { target: { value: 1000 } });
    expect(sliderText()).toBe('2001');
    fireEvent.click(screen.getByTitle('B leads'));
    expect(sliderText()).toBe('2000');
    for (const name of ['Speed 1×', 'Reverse', 'Loop', 'Play']) click(name);
    clock.advance(1100);
    expect([texts().includes('1999'), clock.animating]).toEqual([true, true]);
    expect(screen.getAllByRole('button', { pressed: true })).toHaveLength(2);
  });

  test('takes keys on the chart and the scrubber, and not on the page', () => {
    render(<Race autoPlay={false} />);
    fireEvent.keyDown(document.body, { key: ' ' });
    expect(clock.animating).toBe(false);
    const chart = screen.getByRole('application');
    act(() => chart.focus());
    fireEvent.keyDown(chart, { key: 'ArrowRight' });
    clock.finish();
    expect(screen.getByRole('status').textContent).toBe('2000: B leads with 17.');
    fireEvent.keyDown(screen.getByRole('slider'), { key: 'ArrowLeft' });
    clock.finish();
    expect(sliderText()).toBe('1999');
    fireEvent.keyDown(chart, { key: ' ' });
    clock.finish();
    expect(sliderText()).toBe('2001');
  });

  test('has a ref that is the root element, with the verbs', () => {
    const ref = createRef();
    render(<Race ref={ref} controls={false} />);
    act(() => ref.current.seekTime(2000));
    act(() => ref.current.pause());
    expect(ref.current).toBe(screen.getByRole('figure'));
    expect(ref.current.getState()).toMatchObject({ playing: false, progress: 0.5, currentTime: 2000 });
    expect(screen.queryByRole('slider')).toBe(null);
  });
});

test('after a switch from years to dates, the new format gets only dates', () => {
  const { rerender } = render(<Race />);
  const dated = ['2021-03', '2021-04'].map((year) => ({ year, A: 1 }));
  rerender(<Race data={dated} formatTime={(date) => `Month ${date.getUTCMonth() + 1}`} />);
  clock.advance(300);
  expect(texts()).toContain('Month 3');
});

test('a screen reader gets a summary, and a table with the result first', () => {
  render(<Race top={2} />);
  expect(screen.getByRole('img').getAttribute('aria-label')).toBe(
    'A ranking of 3, 1999 to 2001. 1999: A leads with 10. 2001: C leads with 40.',
  );
  const rows = within(screen.getByRole('table'))
    .getAllByRole('row')
    .map((row) => [...row.children].map((cell) => cell.textContent).join(' '));
  expect(rows.slice(0, 4)).toEqual(['Time Rank Name Value', '2001 1 C 40', '2001 2 A 30', '2000 1 B 17']);
});

test.each([
  { time: 'yaer' },
  { top: -1 },
  { labelPosition: 'over' },
  { highlight: null },
  { referenceLine: {} },
  { currentTime: 'x' },
])('%o shows its error, and the chart recovers', (bad) => {
  const { rerender } = render(<Race {...bad} />);
  expect(screen.getByRole('alert').textContent).toContain(' must be ');
  rerender(<Race />);
  clock.finish();
  expect([screen.queryByRole('alert'), bars()[0].dataset.bar]).toEqual([null, 'C']);
});

test.each(
  [
    [],
    null,
    [{ year: 1, A: 0 }],
    [
      { year: 1, A: 1e300, B: -1e-300 },
      { year: 2, A: null },
    ],
  ].map((rows) => [rows]),
)('no NaN reaches the page from %j', (rows) => {
  for (const orientation of ['horizontal', 'vertical']) {
    const { container } = render(<Race data={rows} orientation={orientation} showTotal width={30} height={20} />);
    expect(container.innerHTML).not.toMatch(/NaN|Infinity|role="alert"/);
  }
});

test("the server's markup holds the first frame, and hydrates quietly", () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Race captions={[{ time: 2000, text: 'x' }]} />);
  expect(bars()).toHaveLength(3);
  let root;
  act(() => void (root = hydrateRoot(container, <Race captions={[{ time: 2000, text: 'x' }]} />)));
  clock.finish();
  expect(texts()).toContain('2001');
  act(() => root.unmount());
  container.remove();
});
