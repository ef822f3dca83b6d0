import { expect, test } from 'vitest';
import { withAvcLevel } from './avc-level';

// The levels are those that ITU-T H.264 lists for these formats in its table A-6.
test.each([
  [720, 480, 30, 30],
  [1280, 720, 30, 31],
  [1280, 720, 60, 32],
  [1920, 1080, 30, 40],
  [1920, 1080, 60, 42],
  [1920, 1080, 120, 51],
  [3840, 2160, 30, 51],
  [3840, 2160, 60, 52],
])('%i × %i at %i fps is level %i', (width, height, fps, level) => {
  expect(withAvcLevel('avc1.42401e', width, height, fps)).toBe(`avc1.4240${level.toString(16)}`);
});

test('a level that the bitrate needs is kept', () => {
  expect(withAvcLevel('avc1.640029', 1280, 720, 30)).toBe('avc1.640029');
});
