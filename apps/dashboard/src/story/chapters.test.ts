import { expect, test } from 'vitest';
import { STEPS } from './chapters';

test("the captions give the numbers that are worked by hand from the paper's table", () => {
  const text = STEPS.map(({ caption }) => caption).join(' ');
  expect(text).toContain('Only 184 photographs show mild damage, against 1,748 with none and 1,888 with severe');
  expect(text).toContain('None 41%, Mild 12% and Severe 47%');
  expect(text).toContain('Of 451 photographs called Mild, only 23% are. Another 45% show no damage, and 32%');
  expect(text).toContain('594 mistakes remain. Mild is 5% of the photographs, and has a part in 73%');
});
