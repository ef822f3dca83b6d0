import { writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { app } from './app.js';

console.error = (message) => {
  throw new Error(message);
};

const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
writeFileSync(
  'index.html',
  `${head}<div id="root">${renderToString(app)}</div><script type="module" src="/client.js"></script>`,
);
