import { lifeExpectancy } from '#datasets/life-expectancy';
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

interface Country {
  year: number;
  country: string;
  region: string;
  population?: number;
  life_expectancy?: number;
}

const MEASURES = { population: 'Population', life_expectancy: 'Life expectancy' };

export function Race(): ReactElement {
  const [measure, setMeasure] = useState<keyof typeof MEASURES>('population');
  const isPopulation = measure === 'population';
  const [top, setTop] = useState(12);
  const [method, setMethod] = useState<keyof typeof METHODS>('baseline');
  return (
    <Card
      span={6}
      title={`Fifty years of ${MEASURES[measure].toLowerCase()}`}
      lead={`The ${isPopulation ? 'largest' : 'longest-lived'} of 62 selected countries. Press a region to leave it out.`}
      credit="Based on free material from gapminder.org, CC BY 4.0."
      controls={
        <>
          <Select label="Race" options={MEASURES} value={measure} onChange={setMeasure} />
          <Slider label="Top" min={5} max={20} value={top} onChange={setTop} />
          <Select label="Overtakes" options={METHODS} value={method} onChange={setMethod} />
        </>
      }
    >
      <AnimatedBarRace<Country>
        aria-label={`${MEASURES[measure]} by country`}
        data={isPopulation ? population : lifeExpectancy}
        time="year"
        name="country"
        value={measure}
        color="region"
        formatValue={isPopulation ? inMillions : undefined}
        top={top}
        method={method}
        loop
      />
    </Card>
  );
}
