import { bin, keyframes } from 'aquanim/core';
import { expect, test } from 'vitest';
import { parseDate } from './date';

test.each([
  '2024-01-31 12:00:00+00',
  '2024-01-31 17:30:00+05:30',
  '2024-01-31 17:53:28+05:53:28',
  '2024-01-31 04:00:00.000999-08',
  '2024-01-31 12:00:00 UTC',
  '2024-01-31 12:00:00 +0000 UTC',
  '2024-01-31 13:00:00.0000000 +01:00',
  '2024-01-31T12:00Z',
  '2024/1/31 12:00',
  'Jan 31, 2024, 12:00 PM',
])('%s is the same instant in a histogram and in a race', (time) => {
  const noon = Date.UTC(2024, 0, 31, 12);
  expect(parseDate(time)).toBe(noon);
  expect(bin([time], { domain: [noon, noon + 1], bins: 1 }).counts).toEqual([1]);
  expect(keyframes([{ time, n: 'a', v: 1 }], { time: 'time', name: 'n', value: 'v' }).instants).toEqual([noon]);
});

test.each(['2024-02-30', '2024-01-31 25:00', '2024-01-31 12:61', 'Round 1', '01/02/2024', '12:00'])(
  '%s is no date',
  (text) => expect(parseDate(text)).toBeNaN(),
);
