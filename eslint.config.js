import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const NOT_SHIPPED = ['**/*.{test,stories,fixture}.{ts,tsx}', '**/stories/**'];

/** What the source of each package may import, besides its own files. */
const MAY_IMPORT = {
  core: ['culori/fn', '@visx/vendor/'],
  hooks: ['@aquanim/core/', 'react$', 'framer-motion$', '@visx/scale$'],
  engine: ['@aquanim/(core|hooks)/', 'react$', 'react-dom(/server)?$'],
  components: ['@aquanim/(core|hooks|engine)/', 'react$'],
  testing: ['@aquanim/(core|hooks|engine)/', 'react$', 'react-dom'],
  data: ['@aquanim/core/', 'papaparse$', 'read-excel-file'],
  sql: ['@aquanim/core/'],
  export: ['@aquanim/(core|engine)/', 'react$', 'react-dom/', 'mediabunny$', 'gifenc', 'culori/fn'],
};

const onlyImports = (allowed, message) => ({
  'no-restricted-imports': [
    'error',
    {
      patterns: [
        { regex: `^(?!\\.|${allowed.join('|')})`, message },
        { regex: '^\\..*/src/', message: 'Import another package by its name.' },
      ],
    },
  ],
});

export default defineConfig(
  { ignores: ['**/dist/', 'storybook-static/', 'site/', 'coverage/', '.scratch/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: ['error', 'smart'],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}', 'apps/dashboard/src/**/*.{ts,tsx}'],
    ignores: NOT_SHIPPED,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
    files: [`packages/${name}/src/**/*.{ts,tsx}`],
    ignores: NOT_SHIPPED,
    rules: onlyImports(allowed, `packages/${name} may not import this: see docs/architecture.md.`),
  })),
  {
    files: ['test/hosts/**/*.{js,jsx,cjs}', 'apps/bench/**/*.jsx'],
    languageOptions: { globals: globals.jest, parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    ignores: NOT_SHIPPED,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'performance', 'requestAnimationFrame'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
    },
  },
  {
    files: ['apps/dashboard/src/**/*.{ts,tsx}'],
    ignores: NOT_SHIPPED,
    rules: onlyImports(
      ['aquanim(/\\w+)?$', 'react', 'framer-motion$', '@dnd-kit/core$', '#datasets/'],
      'Use the public imports.',
    ),
  },
);
