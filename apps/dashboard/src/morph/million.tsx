import { MorphChart } from 'aquanim';
import { kdSampling } from 'aquanim/core';
import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';
import { spiral } from './spiral';

const COUNTS = { 4000: '4,000', 100000: '100,000', 1000000: '1,000,000' };
const NAMES = { scatter: 'Scatter', parallel: 'Parallel', bullseye: 'Bullseye' };
const FIELDS = (['x', 'y'] as const).map((value) => ({ value, domain: [-1.3, 1.3] as const }));

/** A table too large to draw, shown by a sample. */
export function Million(): ReactElement {
  const [count, setCount] = useState('4000');
  const [representation, setRepresentation] = useState<keyof typeof NAMES>('scatter');
  // The control answers at once, and the rows follow.
  const madeCount = useDeferredValue(count);
  const rows = useMemo(() => spiral(Number(madeCount)), [madeCount]);
  return (
    <Card
      title="Up to a million rows"
      lead="A large table is shown by a sample, which thins the crowds and keeps the outliers and the rare class."
      credit="Made-up data. One point in 200 is on the rare arm."
      controls={
        <>
          <Segmented<string> label="Rows" options={COUNTS} value={count} onChange={setCount} />
          <Segmented label="Representation" options={NAMES} value={representation} onChange={setRepresentation} />
        </>
      }
    >
      <MorphChart
        aria-label="Points on a spiral"
        data={rows}
        fields={FIELDS}
        color="arm"
        sample={kdSampling({ size: 6000 })}
        representation={representation}
      />
    </Card>
  );
}
