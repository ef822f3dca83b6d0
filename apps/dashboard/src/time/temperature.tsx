import { centralPark } from '#datasets/central-park';
import { AnimatedLineChart } from 'aquanim';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Toggle } from '../ui/controls';

const MARKS = { line: 'Line', step: 'Steps', scatter: 'Points', auto: 'Auto' };
const NAMES = { temp_max_f: 'High', temp_min_f: 'Low' };
const COLORS = ['var(--aquanim-4,#dc594f)', 'var(--aquanim-1,#267ed2)'];
const WINDOWS: Record<string, [string, string] | null> = {
  All: null,
  'The 1930s': ['1930-01-01', '1940-01-01'],
  'Coldest day': ['1933-12-15', '1934-04-01'],
  'Hottest day': ['1936-06-01', '1936-08-15'],
};
const LABELS = Object.fromEntries(Object.keys(WINDOWS).map((name) => [name, name]));

export function Temperature(): ReactElement {
  const [mark, setMark] = useState<keyof typeof MARKS>('line');
  const [trend, setTrend] = useState(false);
  const [domain, setDomain] = useState<[number, number] | [string, string] | null>(WINDOWS['The 1930s']);
  const chosen = Object.keys(WINDOWS).find((name) => WINDOWS[name] === domain) ?? '';
  return (
    <Card
      title="Every day in Central Park since 1869"
      lead="Drag across the plot to zoom, and along the strip to pan. A double click shows it all."
      credit="NOAA, Global Historical Climatology Network, public domain."
      controls={
        <>
          <Segmented label="Go to" options={LABELS} value={chosen} onChange={(name) => setDomain(WINDOWS[name])} />
          <Segmented label="Draw as" options={MARKS} value={mark} onChange={setMark} />
          <Toggle label="Trend" value={trend} onChange={setTrend} />
        </>
      }
    >
      <AnimatedLineChart
        aria-label="Daily high and low temperature in Central Park"
        height={420}
        data={centralPark}
        x="date"
        y={['temp_max_f', 'temp_min_f']}
        groupNames={NAMES}
        colors={COLORS}
        formatValue={(degrees) => `${degrees} °F`}
        references={[{ y: 32, label: 'Freezing' }]}
        overview
        {...{ mark, trend, domain }}
        onDomainChange={setDomain}
      />
    </Card>
  );
}
