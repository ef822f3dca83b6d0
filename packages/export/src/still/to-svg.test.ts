import { generatedScheme } from 'aquanim/core';
import { toGif, toPng, toSvg, toVideo } from 'aquanim/export';
import { JSDOM } from 'jsdom';
import { cloneElement, createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { charts, everyMark, Marks, race, tanks } from '../charts.fixture';

const { DOMParser } = new JSDOM().window;

/** Reads a file with a strict XML parser. */
function parse(svg) {
  const file = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(file.querySelector('parsererror')?.textContent).toBeUndefined();
  return file.documentElement;
}

const fillOf = (color, options) => {
  const liquid = parse(toSvg(tanks({ colors: [color] }), options)).querySelector('[data-liquid="a"]');
  return [liquid.getAttribute('fill'), liquid.getAttribute('fill-opacity')].filter(Boolean).join(' ');
};

test.each(Object.entries(charts))('%s is a standalone file at any progress', (_, chart) => {
  const files = [0, 0.4, 1].map((progress) => toSvg(chart, { progress }));
  for (const svg of files) {
    expect(parse(svg).namespaceURI).toBe('http://www.w3.org/2000/svg');
    expect(svg).not.toMatch(/var\(|currentColor|color-mix|Canvas|NaN|undefined|polygon\(/);
    for (const [, paint] of svg.matchAll(/ (?:fill|stroke)="([^"]*)"/g)) expect(paint).toMatch(/^(#[\da-f]{6}|none)$/);
  }
  expect(new Set(files).size).toBe(3);
});

test("draws the progress that is asked for, else the element's own, else the last frame", () => {
  // With no axes the plot is 300 × 180 from (10, 10), and tank a holds 3, 2 and then 1 of its 4 units.
  const top = (props, options) =>
    /^M10 ([\d.]+)/.exec(
      parse(toSvg(tanks({ axes: false, ...props }), options))
        .querySelector('[data-liquid="a"]')
        .getAttribute('d'),
    )[1];
  expect(top({ progress: 0 }, { progress: 0.5 })).toBe('100');
  expect([top({ progress: 0 }), top({}), top({}, { progress: 7 })]).toEqual(['55', '145', '145']);
});

test('takes its size from the options, padding included, or else from the chart', () => {
  const size = (options) => parse(toSvg(tanks(), options)).getAttribute('viewBox');
  expect([size(), size({ padding: 10 })]).toEqual(['0 0 320 200', '0 0 340 220']);
  expect(size({ width: 800, height: 450, padding: 10 })).toBe('0 0 800 450');
});

describe('colours', () => {
  test.each([
    ['rebeccapurple', '#663399'],
    ['hsl(120 100% 25%)', '#008000'],
    ['rgb(255 0 0 / 0.5)', '#ff0000 0.5'],
    // sRGB red in OKLCh, from CSS Color 4.
    ['oklch(0.62796 0.25768 29.2339)', '#ff0000'],
    ['var(--unset, teal)', '#008080'],
    ['var(--brand)', '#ff0000'],
    ['color-mix(in srgb, var(--brand) 20%, blue)', '#3300cc'],
    ['light-dark(navy, gold)', '#000080'],
  ])('%s is %s', (color, hex) => expect(fillOf(color, { variables: { '--brand': 'red' } })).toBe(hex));

  test("variables come from the chart's style, and the options win", () => {
    const chart = tanks({ style: { '--aquanim-1': 'lime' } });
    expect(toSvg(chart)).toContain('#00ff00');
    expect(toSvg(chart, { variables: { '--aquanim-1': 'blue' } })).toContain('#0000ff');
  });

  test("a colour scheme is worked out from the variables' values", () => {
    const chart = (locked, style) => cloneElement(charts.stacked, { colors: generatedScheme({ locked }), style });
    const plain = toSvg(chart({ Renewables: '#008080' }));
    expect(toSvg(chart({ Renewables: 'var(--brand)' }), { variables: { '--brand': 'teal' } })).toBe(plain);
    expect(toSvg(chart({ Renewables: 'var(--brand)' }, { '--brand': 'teal' }))).toBe(plain);
  });

  test('text and background stand apart, whichever of them is given', () => {
    const paints = (options) => {
      const file = parse(toSvg(tanks({ title: 'T' }), options));
      return ['rect', 'text:last-of-type'].map((tag) => file.querySelector(tag)?.getAttribute('fill'));
    };
    expect(paints({})).toEqual(['#ffffff', '#000000']);
    expect(paints({ background: '#123' })).toEqual(['#112233', '#ffffff']);
    expect(paints({ color: '#eee' })).toEqual(['#000000', '#eeeeee']);
    expect(paints({ background: 'transparent' })).toEqual([undefined, '#000000']);
    expect(fillOf('light-dark(navy, gold)', { background: '#123' })).toBe('#ffd700');
  });

  test("the user's own marks are resolved too", () => {
    const children = () => createElement('circle', { r: 5, fill: 'var(--brand)', style: { stroke: 'currentColor' } });
    const circle = parse(toSvg(tanks({ children }), { variables: { '--brand': 'teal' } })).querySelector('circle');
    expect([circle.getAttribute('fill'), circle.getAttribute('style')]).toEqual(['#008080', 'stroke:#000000']);
  });
});

test("users' text stays text", () => {
  const name = '</text><b x="1">&amp;';
  const data = [1, 2].flatMap((year) =>
    [name, 'bell\u0007 \ud800 北海道'].map((country) => ({ year, country, population: year })),
  );
  const fontFamily = '"A&B", serif';
  const file = parse(toSvg(race({ data, color: undefined, title: name, width: 900 }), { fontFamily }));
  expect(file.querySelector('b')).toBeNull();
  expect(file.querySelector('title').textContent).toBe(name);
  expect([...file.querySelectorAll('text')].filter((text) => text.textContent === name)).toHaveLength(2);
  expect([...file.querySelectorAll('[data-bar]')].map((bar) => bar.getAttribute('data-bar'))).toContain(name);
  expect(file.getAttribute('font-family')).toBe(fontFamily);
});

test('a mask is a clipPath, which programs other than browsers read', () => {
  const file = parse(toSvg(createElement(Marks, { at: everyMark['a mask inside a clip inside a fade'] })));
  const [, id] = /^url\((.+)\)$/.exec(file.querySelector('[clip-path]').getAttribute('clip-path'));
  expect(file.querySelector(`${id} polygon`).getAttribute('points')).toBe('20 10,180 10,20 110');
});

test.each([
  [() => toSvg('chart'), /^element must be a chart element/],
  [() => toSvg(createElement('div')), /^element must be an aquanim chart/],
  [() => toSvg(race({ value: 'people' })), /people/],
  [() => toSvg(tanks(), { progress: NaN }), /^progress must be a number from 0 to 1, got NaN/],
  [() => toSvg(tanks(), { width: 0 }), /^width must be a number from 1 to 16384, got 0/],
  [() => toSvg(tanks(), { background: 'blurple' }), /^background must be a CSS colour/],
  [() => fillOf('var(--brand)'), /var\(--brand\).* has no value here. Give its variable in variables/],
])('refuses bad input %#', (write, message) => expect(write).toThrow(message));

test.each([toPng, toGif, toVideo])('%o says that it needs a browser', (write) =>
  expect(write(tanks())).rejects.toThrow('need a browser'),
);

test('HTML among the children is well-formed, and in its own namespace', () => {
  const h = createElement;
  const html = h('p', null, h('img', { src: 'https://example.com/a.png?b&c' }), h('br'), h('svg', null, h('circle')));
  const style = h('style', null, 'p { & img { margin: 0 } }');
  const file = parse(
    toSvg(tanks({ children: () => [h('foreignObject', { key: 1 }, style, html), h('ellipse', { key: 2 })] })),
  );
  const namespaces = ['p', 'img', 'circle', 'ellipse'].map((name) =>
    file.querySelector(name).namespaceURI.split('/').pop(),
  );
  expect(namespaces).toEqual(['xhtml', 'xhtml', 'svg', 'svg']);
  expect(file.querySelector('img').getAttribute('src')).toBe('https://example.com/a.png?b&c');
  expect(file.querySelector('link')).toBeNull();
});

test('refuses a component with two charts', () => {
  expect(() => toSvg(createElement('div', null, tanks(), race()))).toThrow('element renders 2 charts');
});
