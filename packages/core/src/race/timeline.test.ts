import { expect, test } from 'vitest';
import { positionOf, readTimes } from './timeline';

test.each([
  'Oct,Nov,Dec,Jan,Feb',
  'September,December,March,June',
  'Okt,Nov,Dez,Jan,Feb',
  'Spring,Summer,Autumn',
  'Spring 2020,Autumn 2020,Spring 2021',
  'Round 1,Round 2,Semi-final,Final',
  'Mar 30,Mar 31,Apr 1',
])('%s keep their order', (text) => expect(readTimes(text.split(',')).times.join()).toBe(text));

test.each([
  ['Apr,Feb,Jan,Mar', 'Jan,Feb,Mar,Apr'],
  ['10th,2nd,1st', '1st,2nd,10th'],
])('%s are sorted', (text, sorted) => expect(readTimes(text.split(',')).times.join()).toBe(sorted));

test('a month after the new year is found by any of its names', () => {
  expect(positionOf(readTimes(['Nov', 'Dec', 'Jan']), 'January')).toBe(2);
});
