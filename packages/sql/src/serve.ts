import { refuse } from '@aquanim/core/input';
import type { SeriesAnswer, SeriesMessage, SeriesRequest, SeriesSource } from '@aquanim/core/series';
import { checkRequest } from './request';
import { RequestError } from './rows';

const HEADERS = {
  'Content-Type': 'application/x-ndjson',
  // A proxy that compresses or buffers would hold the preview back.
  'Cache-Control': 'no-store, no-transform',
  'X-Accel-Buffering': 'no',
  'X-Content-Type-Options': 'nosniff',
};

const lineOf = (message: SeriesMessage): string => `${JSON.stringify(message)}\n`;

const refusal = (status: number, error: string, headers?: object): Response =>
  new Response(lineOf({ error }), { status, headers: { ...HEADERS, 'Content-Type': 'application/json', ...headers } });

function read(url: string): SeriesRequest {
  const { searchParams } = new URL(url);
  const number = (name: string): number => {
    const text = searchParams.get(name);
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text?.slice(0, 40) ?? '') && Number.isFinite(Number(text))
      ? Number(text)
      : refuse(name, 'a number', text);
  };
  const isWhole = !searchParams.has('from') && !searchParams.has('to');
  const request: SeriesRequest = {
    columns: number('columns'),
    domain: isWhole ? undefined : [number('from'), number('to')],
  };
  checkRequest(request);
  return request;
}

/**
 * Answers `fetchSeries`: a handler for GET that streams each picture as a line of JSON. A bad request gets a 400 that
 * names the cause. Any other error goes to `console.error`, and the browser learns only that there was one.
 */
export function serveSeries(source: SeriesSource): (request: Request) => Promise<Response> {
  if (typeof source !== 'function') refuse('source', 'a SeriesSource, such as sqlSeries gives', source);
  return async ({ method, url, signal: gone }) => {
    if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'The method must be GET', { Allow: 'GET, HEAD' });
    let request: SeriesRequest;
    try {
      request = read(url);
    } catch (error) {
      return refusal(400, (error as Error).message);
    }
    const controller = new AbortController();
    const signal = AbortSignal.any([gone, controller.signal]);
    let status = 200;
    async function* messages(): AsyncGenerator<SeriesMessage, void> {
      try {
        for await (const answer of source({ ...request, signal })) yield messageOf(answer);
        yield { done: true };
      } catch (error) {
        status = error instanceof RequestError ? 400 : 500;
        if (status === 500 && !signal.aborted) console.error('aquanim: the series could not be read.', error);
        yield { error: status === 400 ? (error as Error).message : 'The server could not read the series' };
      }
    }
    // The first message settles the status.
    const rest = messages();
    const first = (await rest.next()).value!;
    if ('error' in first) return refusal(status, first.error);
    const encoder = new TextEncoder();
    const body = new ReadableStream<Uint8Array>({
      start: (stream) => stream.enqueue(encoder.encode(lineOf(first))),
      async pull(stream) {
        const { value } = await rest.next();
        if (controller.signal.aborted) return;
        if (value) stream.enqueue(encoder.encode(lineOf(value)));
        else stream.close();
      },
      cancel() {
        controller.abort();
        void rest.return();
      },
    });
    return new Response(body, { headers: HEADERS });
  };
}

const messageOf = ({ xs, ys, isTime }: SeriesAnswer): SeriesMessage => ({
  xs: Array.from(xs),
  ys: Array.from(ys),
  isTime,
});
