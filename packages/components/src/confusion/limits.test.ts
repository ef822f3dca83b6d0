import { ConfusionMosaic } from 'aquanim';
import { confusion, confusionMetrics, confusionTransition } from 'aquanim/core';
import { toSvg } from 'aquanim/export';
import { createElement } from 'react';
import { expect, test } from 'vitest';

const LIMIT = 'the number of non-empty cells must be at most 250,000';
const full = (size) => new Array(size).fill(new Array(size).fill(1));
const svgOf = (props) => toSvg(createElement(ConfusionMosaic, { width: 320, height: 320, ...props }));

test('a full matrix of 2,000 classes is refused, at either end of a transition and as examples', () => {
  expect(() => svgOf({ matrix: full(2000) })).toThrow(LIMIT);
  expect(() => svgOf({ matrix: full(2), from: { matrix: full(2000) } })).toThrow(LIMIT);
  const actual = Array.from({ length: 501 ** 2 }, (_, i) => i % 501);
  expect(() => svgOf({ actual, predicted: actual.map((_, i) => Math.floor(i / 501)) })).toThrow(LIMIT);
});

test('a matrix that is too full to draw is still scored', () => {
  const state = { confusion: confusion({ matrix: full(501) }) };
  expect(confusionMetrics(state.confusion).accuracy).toBeCloseTo(1 / 501, 12);
  expect(() => confusionTransition(state, state)).toThrow(LIMIT);
});

test.each(['fluctuation', 'mosaic', 'heatmap'])('the %s keeps shortened names distinct, and fades no text', (view) => {
  const labels = ['A', 'B', 'C'].map((letter) => `Northern depot ${letter}`);
  const svg = svgOf({ view, labels, matrix: labels.map((_, i) => labels.map((_, j) => (i === j ? 9 : 0))) });
  for (const letter of 'ABC') expect(svg).toMatch(new RegExp(`…[^<]*${letter}[^<]?</text>`));
  expect(svg).not.toMatch(/<text[^>]* opacity=/);
});

test('past 50,000 cells a change is shown at once', () => {
  const state = { confusion: confusion({ matrix: full(224) }) };
  const { duration, at } = confusionTransition({ ...state, view: 'heatmap' }, state);
  expect([duration, at(0).framing.view]).toEqual([0, 'mosaic']);
});
