import { lesmis } from '#datasets/lesmis';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { AnimatedNetwork } from 'aquanim';
import { edgeLine } from 'aquanim/core';
import { toLottie, toSvg } from 'aquanim/export';
import { useNetwork } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

// A cross round "hub", with a tail to the east.
const edges = ['north', 'east', 'south', 'west'].map((target) => ({ source: 'hub', target }));
edges.push({ source: 'east', target: 'far' });
const positions = {
  keys: ['hub', 'north', 'east', 'south', 'west', 'far'],
  xs: [0, 0, 1, 0, -1, 2],
  ys: [0, 1, 0, -1, 0, 0],
};
const Cross = (props) => <AnimatedNetwork edges={edges} positions={positions} duration={0} {...props} />;

/** Each node's middle and radius in pixels, from the box round its circle. */
function drawn() {
  const places = [...document.querySelectorAll('[data-node]')].map((node) => {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => +node.getAttribute(name));
    return [node.dataset.node, { x: x + width / 2, y: y + height / 2, radius: width / 2 }];
  });
  return Object.fromEntries(places);
}
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const press = (...keys) => keys.forEach((key) => fireEvent.keyDown(screen.getByRole('application'), { key }));
const texts = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('positions are drawn with y upwards and one scale, and areas follow size', () => {
  render(<Cross size="degree" />);
  const { hub, north, east, far } = drawn();
  expect(north.y).toBeLessThan(hub.y);
  expect(apart(hub, north)).toBeCloseTo(apart(hub, east), 1);
  expect(apart(hub, far)).toBeCloseTo(2 * apart(hub, east), 1);
  expect((hub.radius / north.radius) ** 2).toBeCloseTo(4, 1);
});

test('loops, repeats and lone nodes draw, and an edge with no end is counted', () => {
  const odd = [
    ['a', 'a'],
    ['a', 'b'],
    ['b', 'a'],
    ['a', null],
  ].map(([source, target]) => ({ source, target }));
  const { result } = renderHook(() => useNetwork({ edges: odd, nodes: ['a', 'b', 'lone'] }));
  expect([...result.current.frame.sources]).toEqual([0, 0, 1]);
  render(<AnimatedNetwork edges={odd} nodes={['a', 'b', 'lone']} duration={0} />);
  expect(Object.keys(drawn()).sort()).toEqual(['a', 'b', 'lone']);
  expect(texts().join()).toMatch(/1 .*skipped/);
});

test('arrows walk along edges, Enter selects, and Escape closes the tooltip and then clears', () => {
  const [onHover, onSelectionChange] = [vi.fn(), vi.fn()];
  render(<Cross onHover={onHover} onSelectionChange={onSelectionChange} />);
  press('Home', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowUp', 'Enter');
  expect(onHover.mock.calls.map(([{ key }]) => key)).toEqual(['hub', 'east', 'far', 'east', 'hub', 'north']);
  expect(onHover.mock.calls[0][0]).toEqual({ key: 'hub', label: 'hub', degree: 4 });
  press('Escape', 'Escape');
  expect(onSelectionChange.mock.calls).toEqual([[['north']], [null]]);
});

test('a selection keeps its neighbours lit, and dims the rest', () => {
  const { frame } = renderHook(() => useNetwork({ edges, positions, selection: ['far'] })).result.current;
  expect(frame.keys.filter((_, i) => frame.opacities[i] === 1)).toEqual(['east', 'far']);
});

test('positions that went through JSON give the same picture, and keep their pins', () => {
  const onPositionsChange = vi.fn();
  const first = render(<AnimatedNetwork edges={lesmis} seed={7} duration={0} onPositionsChange={onPositionsChange} />);
  press('Home', 'p');
  const [before, saved] = [drawn(), JSON.parse(JSON.stringify(onPositionsChange.mock.lastCall[0]))];
  expect(saved).toMatchObject({ version: 1, pinned: ['Valjean'] });
  first.unmount();

  const Again = (props) => <AnimatedNetwork edges={lesmis} positions={saved} duration={0} {...props} />;
  const { rerender } = render(<Again />);
  expect(drawn()).toEqual(before);
  rerender(<Again layout="force" onPositionsChange={onPositionsChange} />);
  const now = onPositionsChange.mock.lastCall[0];
  expect(now.keys.filter((_, i) => now.xs[i] === saved.xs[i] && now.ys[i] === saved.ys[i])).toEqual(['Valjean']);
});

test('positions of a later format are refused', () => {
  render(<Cross positions={{ ...positions, version: 2 }} />);
  expect(screen.getByRole('alert').textContent).toMatch(/positions.version must be 1, got 2/);
});

test('a new node leaves the others near their places, and each goes straight there', () => {
  const { result, rerender } = renderHook((edges) => useNetwork({ edges }), { initialProps: lesmis });
  const places = () =>
    lesmis
      .map(({ source }) => result.current.frame.keys.indexOf(source))
      .map((i) => ({ x: result.current.frame.xs[i], y: result.current.frame.ys[i] }));
  const start = places();
  rerender([...lesmis, { source: 'Valjean', target: 'Reader' }]);
  act(() => clock.advance(250));
  const between = places();
  act(() => clock.advance(2000));
  const end = places();
  expect(result.current.frame.keys).toContain('Reader');
  expect(start.reduce((sum, place, i) => sum + apart(place, end[i]), 0) / start.length).toBeLessThan(0.25);
  for (const [i, place] of between.entries())
    expect(apart(start[i], place) + apart(place, end[i])).toBeCloseTo(apart(start[i], end[i]), 9);
});

test('the buttons zoom about the middle, and show all again', () => {
  const onZoomChange = vi.fn();
  render(<Cross onZoomChange={onZoomChange} />);
  const length = apart(drawn().hub, drawn().east);
  fireEvent.click(screen.getByRole('button', { name: 'Zoom in' }));
  expect(apart(drawn().hub, drawn().east)).toBeCloseTo(2 * length, 1);
  fireEvent.click(screen.getByRole('button', { name: 'Show all' }));
  expect(onZoomChange.mock.calls).toEqual([[{ x: 0.5, y: 0, scale: 2 }], [null]]);
});

test('rings are labelled, and a new root swings a node round the middle and not through it', () => {
  render(<AnimatedNetwork edges={edges} layout="radial" root="far" duration={0} />);
  expect(texts()).toEqual(expect.arrayContaining(['1 away', '2 away', '3 away']));
  const radii = [0, 0.5, 1].map((progress) => {
    const options = { edges: lesmis, layout: 'radial', root: 'Myriel', from: { root: 'Gavroche' }, progress };
    const { xs, ys } = renderHook(() => useNetwork(options)).result.current.frame;
    return xs.map((x, i) => Math.hypot(x, ys[i]));
  });
  radii[1].forEach((radius, i) => expect(radius).toBeCloseTo((radii[0][i] + radii[2][i]) / 2, 6));
});

test('a direction holds while a node is pinned against it', () => {
  const constraints = [{ type: 'direction', angle: -Math.PI / 2 }];
  const { result } = renderHook(() => useNetwork({ edges, constraints, duration: 0 }));
  const yOf = (key) => result.current.frame.ys[result.current.frame.keys.indexOf(key)];
  const high = yOf('hub') + 2;
  act(() => result.current.pin('far', 0, high, true));
  expect(yOf('far')).toBe(high);
  expect(edges.filter(({ source, target }) => yOf(target) >= yOf(source))).toEqual([]);
});

test('a fisheye that follows lengthens the edges at its focus, and lets go', () => {
  const { result } = renderHook(() => useNetwork({ edges: lesmis, fisheye: true, duration: 0 }));
  function length() {
    const { keys, xs, ys } = result.current.frame;
    const [i, j] = ['Marius', 'Cosette'].map((key) => keys.indexOf(key));
    return Math.hypot(xs[i] - xs[j], ys[i] - ys[j]);
  }
  const plain = length();
  for (const [focus, least, most] of [
    ['Marius', 1.5, 4],
    [null, 0.999, 1.001],
  ]) {
    act(() => result.current.follow(focus));
    for (let frame = 0; frame < 90; frame++) act(() => clock.advance(16));
    expect(length() / plain).toBeGreaterThan(least);
    expect(length() / plain).toBeLessThan(most);
  }
});

test.each([0.3, 1])('at progress %d, bundled edges end on their nodes, and the costs are told', (progress) => {
  const onBundle = vi.fn();
  const options = {
    edges: lesmis,
    bundling: true,
    layout: 'force',
    from: { bundling: 0, layout: 'auto' },
    progress,
    onBundle,
  };
  const { frame } = renderHook(() => useNetwork(options)).result.current;
  frame.sources.forEach((source, edge) => {
    const { xs, ys } = edgeLine(frame, edge);
    expect([xs.length > 2, xs[0], ys.at(-1)]).toEqual([true, frame.xs[source], frame.ys[frame.targets[edge]]]);
  });
  expect(onBundle.mock.lastCall[0].inkSaved).toBeGreaterThan(0.1);
});

test('B brushes a region round the focus, and Delete takes it away', () => {
  const onRegionsChange = vi.fn();
  render(<Cross bundling brush={0} onRegionsChange={onRegionsChange} />);
  press('Home', 'b', 'Delete');
  const [[[region]], [none]] = onRegionsChange.mock.calls;
  expect([region.x + region.width / 2, region.y + region.height / 2, region.strength]).toEqual([0, 0, 0]);
  expect(none).toEqual([]);
});

test('an export has every node, with tools too', async () => {
  const chart = <AnimatedNetwork edges={lesmis} layout="radial" bundling from={{ layout: 'auto' }} />;
  expect((await toSvg(chart, { progress: 0.5 })).match(/data-node=/g)).toHaveLength(77);
  expect((await toLottie(<Cross duration={200} from={{ size: 'degree' }} />)).layers.length).toBeGreaterThan(0);
});
