import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

const FOLDER = 'packages/components/src';

test('each chart has the sample that joins it to these tests and to the gallery', () => {
  const charts = readdirSync(FOLDER).filter((name) => existsSync(`${FOLDER}/${name}/chart.tsx`));
  expect(charts).toContain('histogram');
  expect(charts.filter((name) => !existsSync(`${FOLDER}/${name}/sample.fixture.ts`))).toEqual([]);
});
