import { bikeRentals } from '#datasets/bike-rentals';
import { AnimatedLineChart } from 'aquanim';
import { useEffect, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Toggle } from '../ui/controls';

const HOUR = 3_600_000;
const STEP_MS = 200;
const SPANS = { 72: '3 days', 168: 'A week', 720: '30 days' };
/** The stream starts in the spring, with a month to look back on. */
const FIRST = 24 * 110;

const times = Float64Array.from(bikeRentals, ({ date, hour }) => Date.parse(date) + hour * HOUR);
const counts = Float64Array.from(bikeRentals, ({ rentals }) => rentals ?? NaN);

export function Stream(): ReactElement {
  const [isLive, setLive] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [hours, setHours] = useState<`${keyof typeof SPANS}`>('168');
  const [length, setLength] = useState(FIRST);
  useEffect(() => {
    if (!isLive) return;
    const timer = setInterval(() => setLength((last) => (last < times.length ? last + 1 : FIRST)), STEP_MS);
    return () => clearInterval(timer);
  }, [isLive]);
  return (
    <Card
      title="Washington's bicycles, replayed live"
      lead="Five hours of rentals arrive each second. The window slides, and what is drawn never wriggles."
      credit="Capital Bikeshare, by way of Fanaee-T and Gama (UCI), CC BY 4.0."
      controls={
        <>
          <Toggle label="Live" value={isLive} onChange={setLive} />
          <Segmented label="Window" options={SPANS} value={hours} onChange={setHours} />
        </>
      }
    >
      <AnimatedLineChart
        aria-label="Bicycles rented in each hour"
        height={280}
        xs={times.subarray(0, length)}
        ys={{ Rentals: counts.subarray(0, length) }}
        isTime
        span={+hours * HOUR}
        mark="area"
      />
    </Card>
  );
}
