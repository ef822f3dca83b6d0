import { fetchSeries } from 'aquanim';
import { serveSeries, sqlSeries } from 'aquanim/sql';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const ask = (source, query, init) => serveSeries(source)(new Request(`http://localhost/series?${query}`, init));

/** What a chart gets from `source` by way of both halves. */
async function through(source, request, got = []) {
  vi.stubGlobal('fetch', (url, init) => serveSeries(source)(new Request(url, init)));
  for await (const answer of fetchSeries('http://localhost/series')(request)) got.push(answer);
  return got;
}

test('the window goes out and each picture comes back, to the last digit', async () => {
  const domain = [-1e-7, 1.7e21];
  const answers = await through(
    async function* (request) {
      yield { xs: request.domain, ys: [request.columns, 0.1 + 0.2], isTime: true };
      yield { xs: Float64Array.of(1), ys: Float64Array.of(NaN) };
    },
    { domain, columns: 640 },
  );
  expect(answers).toEqual([
    { xs: Float64Array.from(domain), ys: Float64Array.of(640, 0.30000000000000004), isTime: true },
    { xs: Float64Array.of(1), ys: Float64Array.of(NaN) },
  ]);
});

test('a preview is sent before the exact line is ready, and a reader who leaves stops the source', async () => {
  let seen;
  const response = await ask(async function* ({ signal }) {
    seen = signal;
    yield { xs: [1], ys: [2] };
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
    signal.throwIfAborted();
  }, 'columns=1');
  const reader = response.body.getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toBe('{"xs":[1],"ys":[2]}\n');
  await reader.cancel();
  expect(seen.aborted).toBe(true);
});

test.each([
  ['', /^columns must be a number, got null/],
  ['columns=16385', /^columns must be a whole number from 1 to 16,384/],
  ['columns=1.5', /^columns must be a whole number/],
  ['columns=9&from=1', /^to must be a number/],
  ['columns=9&from=&to=2', /^from must be a number/],
  ['columns=9&from=0&to=1e999', /^to must be a number/],
  ['columns=9&from=0;DROP TABLE t&to=2', /^from must be a number, got "0;DROP TABLE t"/],
  ['columns=9&from=2&to=2', /^domain must be \[from, to\], two numbers with from < to/],
  ['columns=9&from=-1e308&to=1e308', /^domain must be/],
])('"%s" gets a 400 that names the cause, and no query runs', async (query, message) => {
  const run = vi.fn();
  const response = await ask(sqlSeries(run, { dialect: 'postgres', table: 't', x: 'x', y: 'y' }), query);
  expect(response.status).toBe(400);
  expect((await response.json()).error).toMatch(message);
  expect(run).not.toHaveBeenCalled();
});

test('a POST gets a 405', async () => {
  expect((await ask(vi.fn(), 'columns=1', { method: 'POST' })).status).toBe(405);
});

test.each([0, 1])('a database error after %i previews reaches the log and not the browser', async (previews) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const error = new RangeError('password authentication failed for user "app"');
  async function* source() {
    if (previews) yield { xs: [1], ys: [2] };
    throw error;
  }
  const response = await ask(source, 'columns=1');
  expect(response.status).toBe(previews ? 200 : 500);
  expect(await response.text()).not.toMatch(/password/);
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.any(String), error);
  const got = [];
  await expect(through(source, { columns: 1 }, got)).rejects.toThrow('The server could not read the series');
  expect(got).toHaveLength(previews);
});
