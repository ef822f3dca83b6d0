import { expect, test } from 'vitest';
import { CALENDAR_UNITS, calendarEdges } from './calendar';
import { calendarTicks, dateNames, dateTicks, fromWall, toInstant, toWall } from './index';

const at = Date.parse;
const iso = (time) => new Date(time).toISOString().replace(':00.000', '');
const hoursOf = (edges) => edges.slice(1).map((edge, i) => (edge - edges[i]) / 3_600_000);
const BERLIN = 'Europe/Berlin';

// The changes of the clocks are those of the IANA database.
test.each([
  [BERLIN, '2024-03-30T12:00Z', '2024-04-01T12:00Z', [24, 23, 24]],
  [BERLIN, '2024-10-26T12:00Z', '2024-10-28T12:00Z', [24, 25, 24]],
  ['Australia/Lord_Howe', '2024-04-06T00:00Z', '2024-04-08T00:00Z', [24, 24.5, 24]],
  ['America/Sao_Paulo', '2018-11-03T12:00Z', '2018-11-05T12:00Z', [24, 23, 24]],
  ['Pacific/Apia', '2011-12-29T20:00Z', '2011-12-30T20:00Z', [24, 24]],
])('days in %s from %s have their true lengths', (zone, low, high, hours) => {
  expect(hoursOf(calendarEdges(at(low), at(high), CALENDAR_UNITS.day, zone))).toEqual(hours);
});

test('an hour that comes twice is two hours, and hours start on the hour in India', () => {
  const { hour } = CALENDAR_UNITS;
  expect(hoursOf(calendarEdges(at('2024-10-26T23:30Z'), at('2024-10-27T02:30Z'), hour, BERLIN))).toEqual([1, 1, 1, 1]);
  expect(iso(calendarEdges(at('2024-01-01T00:00Z'), at('2024-01-01T00:00Z'), hour, 'Asia/Kolkata')[0])).toBe(
    '2023-12-31T23:30Z',
  );
});

test("New Year's midnight in Berlin is in January", () => {
  const time = at('2024-01-01T00:00+01:00');
  expect(calendarEdges(time, time, CALENDAR_UNITS.month, BERLIN).map(iso)).toEqual([
    '2023-12-31T23:00Z',
    '2024-01-31T23:00Z',
  ]);
  expect(dateNames([time], 'en-US', BERLIN)(time)).toBe('2024');
  expect(dateNames([time], 'en-US')(time)).toBe('Dec 31, 2023, 23:00');
});

test('a skipped time comes after the change, and a repeated one is its first', () => {
  expect(iso(fromWall(at('2024-03-31T02:30Z'), BERLIN))).toBe('2024-03-31T01:30Z');
  expect(iso(fromWall(at('2024-10-27T02:30Z'), BERLIN))).toBe('2024-10-27T00:30Z');
});

test('text is read in the zone unless it names an offset', () => {
  const texts = ['2024-07-01', '2024-07-01 12:00', '2024-07-01T12:00Z', '2024-07-01T12:00-04:00'];
  expect(texts.map((text) => iso(toInstant(text, BERLIN)))).toEqual([
    '2024-06-30T22:00Z',
    '2024-07-01T10:00Z',
    '2024-07-01T12:00Z',
    '2024-07-01T16:00Z',
  ]);
  expect(toInstant('Round 1', BERLIN)).toBeNaN();
});

test('ticks keep to the clocks, and a day that starts late is still a date', () => {
  const ticks = calendarTicks(at('2024-03-30T22:00Z'), at('2024-03-31T22:00Z'), 4, BERLIN);
  expect(ticks.map(dateTicks(ticks, 'en-US', BERLIN))).toEqual(['Mar 31', '06:00', '12:00', '18:00', 'Apr 1']);
  const days = calendarTicks(at('2018-11-03T00:00Z'), at('2018-11-06T00:00Z'), 3, 'America/Sao_Paulo');
  expect(days.map(dateTicks(days, 'en-US', 'America/Sao_Paulo'))).toEqual(['Nov 3', 'Nov 4', 'Nov 5']);
});

test('an unknown zone is refused by name', () => {
  expect(() => toWall(0, 'Berlin')).toThrow('timeZone must be an IANA name such as "Europe/Berlin", got "Berlin"');
});
