import { cleanup } from '@testing-library/react';
import { afterAll, afterEach } from 'vitest';

const realTimeout = setTimeout;

afterEach(cleanup);
// What React has scheduled must run while there is still a window.
afterAll(async () => {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => realTimeout(resolve, 5));
});
