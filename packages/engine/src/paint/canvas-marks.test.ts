import { describe, expect, it } from 'vitest';
import { drawMarks } from './canvas-marks';

/** What is written, with the middle of each piece, in a font whose digits are 10 wide but for the 1, and the rest 4. */
function written(text, anchor, widthOfOne) {
  const measure = (text, _size, _weight, tabular) =>
    [...text].reduce((sum, each) => sum + (each === '1' && !tabular ? widthOfOne : /\d/.test(each) ? 10 : 4), 0);
  const pieces = [];
  const context = {
    fillText: (piece, x) =>
      pieces.push([piece, x + { left: 0.5, center: 0, right: -0.5 }[context.textAlign] * measure(piece)]),
  };
  const mark = { type: 'text', role: 'value', text, anchor, tabular: true, x: 100, y: 0, size: 16, fill: 'black' };
  drawMarks(context, [mark], { fontFamily: 'serif', measure, color: (css) => css });
  return pieces;
}

// "1,90" takes 10 + 4 + 10 + 10 = 34 pixels.
describe.each([
  ['start', 100],
  ['middle', 83],
  ['end', 66],
])('a tabular number anchored at its %s', (anchor, left) => {
  it('keeps each digit in a cell when the font has a narrow 1', () => {
    expect(written('1,90', anchor, 6)).toEqual([
      ['1', left + 5],
      [',', left + 12],
      ['9', left + 19],
      ['0', left + 29],
    ]);
  });

  it('is written whole when the digits are all as wide', () => {
    expect(written('1,90', anchor, 10)).toEqual([['1,90', left + 17]]);
  });
});
