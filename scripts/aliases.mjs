// Lets Vite run the dashboard, the stories and the tests from source. Mirrors `paths` in tsconfig.json.
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url)).replaceAll('\\', '/');

export const aliases = [
  { find: /^aquanim$/, replacement: `${root}packages/components/src/index.ts` },
  { find: /^aquanim\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^@aquanim\/(\w+)\//, replacement: `${root}packages/$1/src/` },
  { find: /^#(datasets|test)\//, replacement: `${root}$1/` },
];
