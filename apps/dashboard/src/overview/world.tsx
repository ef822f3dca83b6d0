import { population } from '#datasets/population';
import { AnimatedShares } from 'aquanim';
import { useMemo, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Slider, Toggle } from '../ui/controls';

const LAYOUTS = { treemap: 'Treemap', pie: 'Pie', donut: 'Donut', stack: 'Stack', bars: 'Bars' };

export function World(): ReactElement {
  const [layout, setLayout] = useState<keyof typeof LAYOUTS>('treemap');
  const [year, setYear] = useState(2005);
  const [isFolded, setFolded] = useState(false);
  const rows = useMemo(() => population.filter((row) => row.year === year), [year]);
  return (
    <Card
      title="Where do people live?"
      lead="Choose a layout: each of 62 countries keeps its area on the way. Press a region's tiles to open it."
      credit="Based on free material from gapminder.org, CC BY 4.0."
      controls={
        <>
          <Segmented label="Show as" options={LAYOUTS} value={layout} onChange={setLayout} />
          <Slider label="Year" min={1955} max={2005} step={5} value={year} onChange={setYear} />
          <Toggle label="Only the top 12" value={isFolded} onChange={setFolded} />
        </>
      }
    >
      <AnimatedShares
        aria-label={`Shares of the population in ${year}`}
        height={500}
        data={rows}
        name="country"
        value="population"
        group="region"
        layout={layout}
        top={isFolded ? 12 : undefined}
      />
    </Card>
  );
}
