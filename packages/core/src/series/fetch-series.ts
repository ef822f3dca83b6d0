import type { SeriesAnswer, SeriesMessage, SeriesRequest, SeriesSource } from './source';

/** The lines of a body, each as soon as it is whole. */
async function* linesOf(response: Response): AsyncIterable<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  try {
    for (let chunk; reader && !(chunk = await reader.read()).done;) {
      const lines = (rest + decoder.decode(chunk.value, { stream: true })).split('\n');
      rest = lines.pop()!;
      yield* lines;
    }
    yield rest;
  } finally {
    reader?.cancel().catch(() => {});
  }
}

function parse(line: string): SeriesMessage | undefined {
  try {
    return Object(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/**
 * Reads a series from a URL that `serveSeries` answers. Pass it as a line chart's `source`, inline if you like.
 * `init` goes to `fetch`, for headers or credentials.
 */
export function fetchSeries(url: string | URL, init?: RequestInit): SeriesSource {
  async function* source({ domain, columns, signal }: SeriesRequest): AsyncIterable<SeriesAnswer> {
    const [address] = `${url}`.split('#');
    const query = new URLSearchParams({
      ...(domain && { from: `${domain[0]}`, to: `${domain[1]}` }),
      columns: `${columns}`,
    });
    const response = await fetch(`${address}${address.includes('?') ? '&' : '?'}${query}`, { ...init, signal });
    const status = response.ok ? '' : `The server answered ${response.status}`;
    for await (const line of linesOf(response)) {
      if (!line.trim()) continue;
      const message = parse(line) ?? {};
      if ('error' in message) throw new Error(`${message.error}`);
      if (!status && 'done' in message) return;
      const { xs, ys, isTime } = message as { xs?: number[]; ys?: (number | null)[]; isTime?: boolean };
      if (status || !Array.isArray(xs) || !Array.isArray(ys)) throw new Error(status || 'The answer is not a series');
      yield { xs: Float64Array.from(xs), ys: Float64Array.from(ys, (y) => y ?? NaN), isTime };
    }
    throw new Error(status || 'The answer was cut short');
  }
  // A chart takes two sources with one key for the same.
  return Object.assign(source, { key: JSON.stringify([url, init, [...new Headers(init?.headers)]]) });
}
