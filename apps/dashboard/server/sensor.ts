// The dev server's side of the Time page's database card: made-up readings in an embedded DuckDB.
import type * as Sql from 'aquanim/sql';
import type { ServerResponse } from 'node:http';
import type { Plugin } from 'vite';

const ROWS = 5_000_000;
const BATCH = 250_000;
const SERIES = { dialect: 'duckdb', table: 'readings', x: 'ts', y: 'load' } as const;

/** One every six seconds for most of a year: waves over days, weeks and seasons, noise, a few spikes and an outage. */
const INSERT = `INSERT INTO readings
  SELECT TIMESTAMP '2025-01-01' + to_seconds(6 * i),
    CASE WHEN i NOT BETWEEN 3100000 AND 3130000 THEN round(
      52 + 9 * cos(i / 420000) + 4 * sin(2 * pi() * i / 100800) - 7 * cos(2 * pi() * i / 14400) + 1.2 * sin(i / 40)
      + hash(i) % 1000 / 600 + CASE WHEN i % 1234567 = 765432 THEN 30 ELSE 0 END, 2) END
  FROM range($1::BIGINT, $2::BIGINT) AS counted (i)`;

type Handler = (request: Request) => Promise<Response>;

async function fill(
  { buildSeriesIndex, serveSeries, sqlSeries }: typeof Sql,
  onProgress: (share: number) => void,
): Promise<Map<string, Handler>> {
  const database = await (await import('@duckdb/node-api')).DuckDBInstance.create();
  const query: Sql.Query = async (sql, params) => {
    const connection = await database.connect();
    try {
      return (await connection.runAndReadAll(sql, params as string[])).getRowObjects();
    } finally {
      connection.closeSync();
    }
  };
  await query('CREATE TABLE readings (ts TIMESTAMP, load DOUBLE)', []);
  for (let done = 0; done < ROWS; done += BATCH) {
    // The last third of the bar is the index.
    onProgress(done / ROWS / 1.5);
    await query(INSERT, [done, done + BATCH]);
  }
  const indexed = { ...SERIES, index: 'readings_om3' };
  await buildSeriesIndex(query, indexed);
  return new Map([
    ['/m4', serveSeries(sqlSeries(query, SERIES))],
    ['/om3', serveSeries(sqlSeries(query, indexed))],
  ]);
}

async function send(response: Response, to: ServerResponse): Promise<void> {
  to.writeHead(response.status, Object.fromEntries(response.headers));
  for await (const chunk of response.body!) to.write(chunk);
  to.end();
}

/** Serves `/api/sensor/m4` and `/om3`. Until the table is filled, which the first request starts, all give its status. */
export function sensor(): Plugin {
  return {
    name: 'sensor',
    configureServer(server) {
      let status: { progress: number; error?: string } | undefined;
      let handlers: Map<string, Handler> | undefined;
      async function start(): Promise<void> {
        const current = (status = { progress: 0 } as NonNullable<typeof status>);
        try {
          handlers = await fill(
            (await server.ssrLoadModule('aquanim/sql')) as typeof Sql,
            (share) => (current.progress = share),
          );
          current.progress = 1;
        } catch (error) {
          server.config.logger.error(`${error}`);
          current.error = 'The database could not start. The dev server’s log says why.';
        }
      }
      server.middlewares.use('/api/sensor', (request, response, next) => {
        if (!status) void start();
        const url = new URL(`http://localhost${request.url}`);
        const gone = new AbortController();
        response.on('close', () => gone.abort());
        const answer = handlers?.get(url.pathname)?.(new Request(url, { signal: gone.signal }));
        Promise.resolve(answer ?? Response.json(status))
          .then((whole) => send(whole, response))
          .catch(next);
      });
    },
  };
}
