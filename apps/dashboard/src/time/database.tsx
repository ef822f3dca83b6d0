import { AnimatedLineChart, fetchSeries } from 'aquanim';
import { useEffect, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';

const METHODS = { om3: 'OM3 index', m4: 'Plain M4' };
const HEIGHT = 340;
const NO_SERVER =
  'This card needs the dev server, which holds its database. Run “npm start” in a clone of the project.';

interface Status {
  progress?: number;
  error?: string;
}

/** How far the dev server has come with filling its table. */
function useStatus(): Status {
  const [status, setStatus] = useState<Status>(import.meta.env.DEV ? { progress: 0 } : { error: NO_SERVER });
  useEffect(() => {
    if (status.error || status.progress === 1) return;
    const timer = setTimeout(() => {
      fetch('/api/sensor/status')
        .then((response) => (response.ok ? response.json() : Promise.reject(response)))
        .then(setStatus, () => setStatus({ error: NO_SERVER }));
    }, 150);
    return () => clearTimeout(timer);
  }, [status]);
  return status;
}

export function Database(): ReactElement {
  const { progress, error } = useStatus();
  const [method, setMethod] = useState<keyof typeof METHODS>('om3');
  return (
    <Card
      title="Five million rows that stay in the database"
      lead="Drag across a spike, and go on until you reach the one reading behind it. Each zoom fetches a few thousand samples, and the line is the one that all the rows would draw."
      credit="Made-up readings, in a DuckDB that the dev server holds in memory."
      controls={progress === 1 && <Segmented label="Read by" options={METHODS} value={method} onChange={setMethod} />}
    >
      {error ? (
        <p role="status">{error}</p>
      ) : progress === 1 ? (
        <AnimatedLineChart
          aria-label="Load on a made-up feeder"
          height={HEIGHT}
          source={fetchSeries(`/api/sensor/${method}`)}
          yAxis={{ label: 'Load (MW)' }}
        />
      ) : (
        <label style={{ height: HEIGHT, display: 'grid', placeContent: 'center', gap: 8 }}>
          Filling the table and building its index…
          <progress value={progress} style={{ width: '100%' }} />
        </label>
      )}
    </Card>
  );
}
