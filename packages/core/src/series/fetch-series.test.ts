import { afterEach, expect, test, vi } from 'vitest';
import { fetchSeries } from './fetch-series';

afterEach(() => vi.unstubAllGlobals());

/** Answers with a body that arrives five bytes at a time. */
async function read(body, status = 200, answers = []) {
  const chunks = body.match(/.{1,5}/gs)?.map((chunk) => new TextEncoder().encode(chunk)) ?? [];
  vi.stubGlobal(
    'fetch',
    vi.fn(async () => new Response(ReadableStream.from(chunks), { status })),
  );
  for await (const { xs, ys } of fetchSeries('/load?id=1')({ domain: [-1, 1e21], columns: 9 }))
    answers.push([...xs, ...ys]);
  return answers;
}

const PREVIEW = '{"xs":[1,2],"ys":[3,null]}\n';

test('sends the window in the query, and yields each line with its gaps', async () => {
  expect(await read(`${PREVIEW}{"xs":[1],"ys":[4]}\n{"done":true}`)).toEqual([
    [1, 2, 3, NaN],
    [1, 4],
  ]);
  expect(fetch.mock.calls[0][0]).toBe('/load?id=1&from=-1&to=1e%2B21&columns=9');
});

test.each([
  [`${PREVIEW}{"error":"Too slow"}\n`, 200, 'Too slow', 1],
  [PREVIEW, 200, 'cut short', 1],
  ['{"error":"columns must be"}', 400, 'columns must be', 0],
  ['<h1>Bad gateway</h1>', 502, 'answered 502', 0],
  ['<!doctype html>', 200, 'not a series', 0],
])('fails on %j', async (body, status, message, previews) => {
  const answers = [];
  await expect(read(body, status, answers)).rejects.toThrow(message);
  expect(answers).toHaveLength(previews);
});
