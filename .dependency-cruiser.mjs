const NOT_SHIPPED = '\\.(test|stories|fixture)\\.tsx?$|/stories/';
/** The engine's folders. Each may import only from those before it. */
const ENGINE = [
  'text',
  'page',
  'paint',
  'bulk',
  'drawing',
  'marks',
  'access',
  'input',
  'capture',
  'live',
  'chart',
  'entrance',
  'define',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circle-of-files', {}, { circular: true }),
    rule('no-import-past-a-door', {}, { couldNotResolve: true, path: '^@aquanim/' }),
    rule(
      'other-packages-only-by-their-doors',
      { path: '^(packages/\\w+|apps|test)/' },
      { path: '^packages/', pathNot: ['^$1/', '/index\\.ts$', '\\.fixture\\.'] },
    ),
    rule(
      'no-chart-knows-another',
      { path: '^(packages/components/src/[^/]+)/', pathNot: NOT_SHIPPED },
      { path: '^packages/components/', pathNot: '^$1/' },
    ),
    rule('the-engine-has-only-these-folders', { path: `^packages/engine/src/(?!(${ENGINE.join('|')})/)` }, {}),
    ...ENGINE.map((folder, i) =>
      rule(
        'the-engine-imports-one-way',
        { path: `^packages/engine/src/${folder}/`, pathNot: NOT_SHIPPED },
        { path: `^packages/engine/src/(?!(${ENGINE.slice(0, i + 1).join('|')})/)` },
      ),
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^test/hosts/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
