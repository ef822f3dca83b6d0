// @vitest-environment node
// Runs the queries of docs/large-data.md on PostgreSQL, and draws their results beside the raw rows.
import { digits } from '#datasets/digits';
import { earthquakes } from '#datasets/earthquakes';
import { electricity } from '#datasets/electricity';
import { population } from '#datasets/population';
import { PGlite } from '@electric-sql/pglite';
import { AnimatedBarRace, AnimatedHistogram, AnimatedStackedBars, ConfusionMosaic } from 'aquanim';
import { bin } from 'aquanim/core';
import { renderFrames } from 'aquanim/testing';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';

const page = readFileSync('docs/large-data.md', 'utf8');
const QUERIES = Object.fromEntries(
  [...page.matchAll(/^```sql\n-- (\S+)\n(.*?)^```/gms)].map(([, name, sql]) => [name, sql]),
);

/** Splits each amount over two rows, so that the sums have work to do. */
const halves = (amount) => [Math.floor(amount / 3), amount - Math.floor(amount / 3)];
const magnitudes = [
  ...earthquakes.map(({ magnitude }) => magnitude),
  ...Array.from({ length: 81 }, (_, i) => (i - 10) / 10),
];
const census = population.flatMap(({ year, country, population }) =>
  halves(population).map((people) => ({ year, country, people })),
);
const generation = electricity.flatMap(({ year, source, net_generation_gwh }) =>
  halves(net_generation_gwh).map((gwh) => ({ year, source, gwh })),
);

let database;
const query = async (name, parameters) => (await database.query(QUERIES[name], parameters)).rows;

beforeAll(async () => {
  database = await PGlite.create();
  const tables = {
    earthquakes: ['magnitude real', [...magnitudes, null, 7.5].map((magnitude) => ({ magnitude }))],
    census: ['year int, country text, people bigint', [...census, { year: 1955, country: 'Nowhere', people: null }]],
    predictions: ['actual int, predicted int', digits],
    generation: ['year int, source text, gwh numeric', generation],
  };
  for (const [name, [columns, rows]] of Object.entries(tables)) {
    await database.exec(`CREATE TABLE ${name} (${columns})`);
    await database.query(`INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $1)`, [rows]);
  }
}, 120_000);

afterAll(() => database.close());

function expectSameFrames(summary, raw, steps) {
  const frames = renderFrames(raw, { steps });
  expect(new Set(frames).size).toBeGreaterThan(2);
  expect(renderFrames(summary, { steps })).toEqual(frames);
}

test('the page has no query that goes untested', () => {
  expect(Object.keys(QUERIES)).toEqual(['magnitude-bins.sql', 'top-countries.sql', 'outcomes.sql', 'generation.sql']);
  expect(page.match(/```sql/g)).toHaveLength(4);
});

test('a histogram of a real column, with many values on edges', async () => {
  const [fine, coarse] = await Promise.all(
    [40, 8].map(async (bins) => {
      const { edges } = bin([], { domain: [-1, 7], bins });
      return { edges, counts: (await query('magnitude-bins.sql', [edges])).map(({ n }) => Number(n)) };
    }),
  );
  expect(fine.counts).toEqual(bin(magnitudes, { domain: [-1, 7], bins: 40 }).counts);
  expectSameFrames(
    <AnimatedHistogram {...fine} from={coarse} />,
    <AnimatedHistogram data={magnitudes} domain={[-1, 7]} bins={40} from={{ bins: 8 }} />,
    6,
  );
});

test('a bar race', async () => {
  const rows = await query('top-countries.sql', [10]);
  expect(rows[0].people).toBeTypeOf('number');
  expect(rows.length).toBeLessThan(census.length / 8);
  // Default colours depend on the names that never show, as the page says.
  const colors = Object.fromEntries(population.map(({ country }, i) => [country, `hsl(${i % 360} 60% 50%)`]));
  const race = (data) => (
    <AnimatedBarRace data={data} time="year" name="country" value="people" top={10} colors={colors} />
  );
  expectSameFrames(race(rows), race(census), 37);
});

test('a confusion matrix', async () => {
  const props = { actual: 'actual', predicted: 'predicted', from: { view: 'fluctuation' } };
  const rows = await query('outcomes.sql');
  expectSameFrames(
    <ConfusionMosaic data={rows} weights="n" {...props} />,
    <ConfusionMosaic data={digits} {...props} />,
    4,
  );
});

test('stacked bars', async () => {
  const bars = (data) => (
    <AnimatedStackedBars data={data} category="year" series="source" value="gwh" from={{ layout: 'grouped' }} />
  );
  expectSameFrames(bars(await query('generation.sql')), bars(generation), 4);
});
