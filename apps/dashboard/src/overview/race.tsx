import { population } from '#datasets/population';
import { AnimatedBarRace } from 'aquanim';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Select, Slider } from '../ui/controls';

const METHODS = {
  baseline: 'Ease between dates',
  insertion: 'Insert keyframes',
  instant: 'Swap at each crossing',
  cycle: 'One cycle at a time',
};

const millions = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const inMillions = (people: number): string => (people === 0 ? '0' : `${millions.format(people / 1e6)}M`);

export function Race(): ReactElement {
  const [top, setTop] = useState(12);
  const [method, setMethod] = useState<keyof typeof METHODS>('baseline');
  return (
    <Card
      span={6}
      title="Fifty years of population"
      lead="The largest of 62 selected countries. Press a region to leave it out."
      credit="Based on free material from gapminder.org, CC BY 4.0."
      controls={
        <>
          <Slider label="Top" min={5} max={20} value={top} onChange={setTop} />
          <Select label="Overtakes" options={METHODS} value={method} onChange={setMethod} />
        </>
      }
    >
      <AnimatedBarRace
        aria-label="Population by country"
        data={population}
        time="year"
        name="country"
        value="population"
        color="region"
        formatValue={inMillions}
        top={top}
        method={method}
        loop
      />
    </Card>
  );
}
