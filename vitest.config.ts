import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.mjs';
import { launchOptions } from './scripts/browser.mjs';

const SOURCES = '{packages/*/src,apps/dashboard/src,test}/**';
const BROWSER_TESTS = `${SOURCES}/*.browser.test.{ts,tsx}`;
const OTHER_BROWSERS = 'test/browsers/*.test.ts';

/** The files that look for colliding labels, which run a second time in another font. */
const COLLISION_TESTS = ['packages', 'test/charts']
  .flatMap((folder) =>
    readdirSync(new URL(folder, import.meta.url), { recursive: true }).map((name) => `${folder}/${name}`),
  )
  .filter((path) => /\.browser\.test\.tsx?$/.test(path))
  .filter((path) => readFileSync(new URL(path, import.meta.url), 'utf8').includes('label-faults.fixture'))
  .map((path) => path.replaceAll('\\', '/'));

const chromium = (instances: object[] = [{}]) => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1280, height: 900 },
  provider: playwright({ launchOptions: launchOptions() }),
  instances: instances.map((instance) => ({ browser: 'chromium' as const, ...instance })),
});

export default defineConfig({
  resolve: { alias: aliases },
  // Vite reloads the page when it meets a dependency late, which would abort the running test.
  optimizeDeps: {
    include: [
      ...['react', 'react/jsx-dev-runtime', 'react-dom', 'react-dom/client', 'react-dom/server', 'framer-motion'],
      ...['@visx/scale', 'culori/fn', 'papaparse', 'mediabunny', 'gifenc', 'lottie-web', 'axe-core', 'fast-check'],
      '@testing-library/react',
      '@dnd-kit/core',
      'read-excel-file/universal',
    ],
  },
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 60_000,
    setupFiles: ['test/setup.ts'],
    projects: [
      {
        extends: true,
        test: { name: 'node', include: [`${SOURCES}/*.test.ts`], exclude: [BROWSER_TESTS, OTHER_BROWSERS] },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: [`${SOURCES}/*.test.tsx`],
          exclude: [BROWSER_TESTS],
          setupFiles: ['test/setup-react.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          setupFiles: ['test/setup-react.ts', 'test/setup-fonts.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: chromium([
            { name: 'tall font', provide: { font: 'tall' } },
            { name: 'wide font', provide: { font: 'wide' }, include: COLLISION_TESTS },
          ]),
        },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: '.storybook' })],
        // They share one page, as they do in Storybook, which spares loading the kit again for each file.
        test: {
          name: 'stories',
          isolate: false,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
          browser: chromium(),
        },
      },
      {
        extends: true,
        test: {
          name: 'other-browsers',
          include: [OTHER_BROWSERS],
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
