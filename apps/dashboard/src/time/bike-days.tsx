import { bikeDays, HOURS } from '#datasets/bike-rentals';
import { AnimatedStackedBars, LineDensity } from 'aquanim';
import type { SeriesQuery } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';

const QUERIES: Record<string, readonly SeriesQuery[]> = {
  All: [],
  'Morning rush': [{ x: [6, 8], slope: [150, 400], at: 130 }],
  'Busy noon': [{ x: [12, 15], y: [350, 800] }],
  'Late night': [{ x: [0, 1], y: [100, 300] }],
};
const LABELS = Object.fromEntries(Object.keys(QUERIES).map((name) => [name, name]));
const KINDS = { workday: 'Working day', weekend: 'Weekend', holiday: 'Holiday' };
const monthName = new Intl.DateTimeFormat('en-US', { month: 'short', timeZone: 'UTC' }).format;
const days = bikeDays.map((day) => ({ ...day, month: monthName(new Date(day.date)) }));

/** Every day as a line, and a chart that follows the days which the reader's queries keep. */
export function BikeDays(): ReactElement {
  const [queries, setQueries] = useState(QUERIES['Busy noon']);
  const [dates, setDates] = useState<ReadonlySet<string>>(new Set());
  const chosen = queries.length ? Object.keys(QUERIES).find((name) => QUERIES[name] === queries) : 'All';
  return (
    <>
      <Card
        span={8}
        title="Two years of bicycle rentals, a line for each day"
        lead="Drag on the plot to draw a box, and keep the days that stay inside it. From the keyboard, press B."
        credit="Capital Bikeshare; Hadi Fanaee-T and João Gama, UCI Machine Learning Repository, CC BY 4.0."
        controls={
          <Segmented
            label="Find"
            options={LABELS}
            value={chosen ?? ''}
            onChange={(name) => setQueries(QUERIES[name])}
          />
        }
      >
        <LineDensity
          aria-label="Rentals in each hour of each day"
          height={400}
          data={bikeDays}
          x={HOURS}
          series="date"
          xAxis={{ format: (hour) => `${hour}:00` }}
          strings={{
            count: (total, matches) => `${matches ? `${matches} of ` : ''}${total} days`,
            density: 'Days per pixel',
          }}
          queries={queries}
          onQueriesChange={setQueries}
          onMatchesChange={(keys) => setDates(new Set(keys))}
        />
      </Card>
      <Card span={4} title="Which days are they?" lead="This follows the days that match.">
        <AnimatedStackedBars
          aria-label="Matching days in each month"
          height={520}
          data={days}
          category="month"
          series="day_type"
          // A month with no match keeps its place.
          value={(day) => Number(dates.has(day.date))}
          groupNames={KINDS}
          orientation="horizontal"
          xAxis={{ domain: [0, 62], label: 'Days' }}
        />
      </Card>
    </>
  );
}
