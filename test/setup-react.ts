import { cleanup } from '@testing-library/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { afterAll, afterEach } from 'vitest';

const realTimeout = setTimeout;

afterEach(cleanup);
// What React has scheduled must run while there is still a window. It takes its tasks in turn, so one more comes last.
afterAll(async () => {
  if (!globalThis.document) return;
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  await new Promise((ref) => createRoot(document.createElement('div')).render(createElement('i', { ref })));
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => realTimeout(resolve, 5));
});
