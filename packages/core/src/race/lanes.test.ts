import { barRace, raceLanes } from 'aquanim/core';
import { expect, test } from 'vitest';
import { METHODS, raceOf, walks } from './races.fixture';

const shapes = (frame, least) =>
  Object.fromEntries(raceLanes(frame, least).map(({ bar, middle, thickness }) => [bar.key, [middle, thickness]]));

test('bars have whole rows on a keyframe, and halves of one when their ranks are equal', () => {
  const race = raceOf([
    { A: 10, B: 7, C: 1 },
    { A: 10, B: 17, C: 1 },
  ]);
  expect(shapes(race.at(0))).toEqual({ A: [0.5, 1], B: [1.5, 1], C: [2.5, 1] });
  expect(shapes(race.at(0.5))).toEqual({ A: [0.75, 0.5], B: [1.25, 0.5], C: [2.5, 1] });
});

test.each(METHODS)('with %s, lanes are continuous and inside the view', (method) => {
  const race = barRace(walks(40, 3), { method, top: 8, pinned: ['n3'] });
  // Halving the time across a jump would leave it as large.
  const jump = (start, end, depth) => {
    const [a, b] = [shapes(race.at(start)), shapes(race.at(end))];
    const changes = Object.keys({ ...a, ...b }).map((key) =>
      a[key] && b[key] ? Math.hypot(a[key][0] - b[key][0], a[key][1] - b[key][1]) : (a[key] ?? b[key])[1],
    );
    const most = Math.max(...changes);
    const middle = (start + end) / 2;
    return most < 0.05 || !depth ? most : Math.max(jump(start, middle, depth - 1), jump(middle, end, depth - 1));
  };
  for (let i = 0; i < 300; i++) {
    expect(jump(i / 300, (i + 1) / 300, 20)).toBeLessThan(0.05);
    const frame = race.at(i / 300);
    for (const { middle } of raceLanes(frame)) expect([middle > 0, middle <= frame.view.height]).toEqual([true, true]);
  }
});
