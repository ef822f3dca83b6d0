const assert = require('node:assert');
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');

async function check(load) {
  const { AnimatedHistogram } = await load('aquanim');
  const { bin } = await load('aquanim/core');
  assert.deepStrictEqual(bin([0, 2, 4, 6, 8, 8], { bins: 4 }).counts, [1, 1, 1, 3]);
  assert.match(renderToString(createElement(AnimatedHistogram, { data: [1, 2, 2] })), /data-liquid/);
  for (const entry of ['hooks', 'testing', 'data', 'export', 'sql']) await load(`aquanim/${entry}`);
}

check(require).then(() => check((name) => import(name)));
