import { rankStages } from 'aquanim/core';
import { expect, test } from 'vitest';

const stages = (from, to) => rankStages([...from], [...to]).map((order) => order.join(''));

function* permutations(items) {
  if (items.length < 2) return yield items;
  for (const [i, first] of items.entries()) {
    for (const rest of permutations(items.toSpliced(i, 1))) yield [first, ...rest];
  }
}

test("the paper's second experiment takes three stages", () => {
  expect(stages('ABCDEFGHIJ', 'JACGDBFIHE')).toEqual(['ABCGDEFHIJ', 'JACGDBFHIE', 'JACGDBFIHE']);
});

test('only the bars of the cycle that are not yet home give way', () => {
  expect(stages('ABCDEF', 'FDABEC')).toEqual(['FBADEC', 'FDABEC']);
});

test('one bar that falls past all the others is one stage, and no change is none', () => {
  expect(stages('ABCDE', 'BCDEA')).toEqual(['BCDEA']);
  expect(stages('ABC', 'ABC')).toEqual([]);
});

test('names that enter start below the last, and names that leave end there, each in their own order', () => {
  expect(stages('ABC', 'ADB')).toEqual(['ADBC']);
  expect(stages('ABC', 'EDA').at(-1)).toBe('EDABC');
});

test('in every permutation of up to 7, the stages arrive and no bar moves against its net direction', () => {
  const faults = [];
  let count = 0;
  for (let size = 1; size <= 7; size++) {
    const from = [...'ABCDEFG'.slice(0, size)];
    for (const to of permutations(from)) {
      count++;
      const orders = [from, ...rankStages(from, to)];
      const isSteady = (name) => {
        const net = Math.sign(to.indexOf(name) - from.indexOf(name));
        const moves = orders.slice(1).map((order, i) => Math.sign(order.indexOf(name) - orders[i].indexOf(name)));
        return moves.every((move) => move === 0 || move === net);
      };
      if (orders.at(-1).join('') !== to.join('') || !from.every(isSteady)) faults.push(to.join(''));
    }
  }
  expect([count, faults]).toEqual([5913, []]);
});

test('a name twice is refused', () => {
  expect(() => stages('AAB', 'AB')).toThrow('from must be a list of distinct names');
});
