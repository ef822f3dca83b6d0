import type { Mark } from 'aquanim/core';

const text = (role: string, key: string, x: number, y: number): Mark => {
  return { type: 'text', role, key, text: key, x, y, size: 10, fill: 'black', anchor: 'middle' };
};

export const SALES = [
  { year: 2020, product: 'A', value: 10 },
  { year: 2020, product: 'B', value: 20 },
  { year: 2021, product: 'A', value: 30 },
  { year: 2021, product: 'B', value: 10 },
];

/** Grouped bars, 10 px wide and a pixel high for each unit, on a zero line at y = 100. */
export function barChart(rows = SALES): Mark[] {
  const bars = rows.map((datum, i): Mark => {
    const box = { x: 20 * i, y: 100 - Math.max(datum.value, 0), width: 10, height: Math.abs(datum.value) };
    return { ...box, type: 'rect', role: 'bar', key: `${datum.year} ${datum.product}`, fill: datum.product, datum };
  });
  return [
    text('title', 'title', 50, 10),
    { type: 'group', key: 'bars', marks: bars },
    { type: 'line', role: 'axis', key: 'zero', paths: [[0, 100, 200, 100]], stroke: 'grey' },
    ...bars.map(({ key }, i) => text('label', key, 20 * i + 5, 40)),
  ];
}

/** The marks of a frame without its groups, each with the clip and the mask that it is under. */
export function leavesOf(marks: readonly Mark[], outer = {}): (Mark & { clip?: never; mask?: number[] })[] {
  return marks.flatMap((mark) =>
    mark.type === 'group'
      ? leavesOf(mark.marks, { ...outer, ...(mark.clip && { clip: mark.clip }), ...(mark.mask && { mask: mark.mask }) })
      : { ...mark, ...outer },
  );
}
