import { electricity } from '#datasets/electricity';
import { AnimatedStackedBars } from 'aquanim';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';

const LAYOUTS = { stacked: 'Stacked', grouped: 'Grouped', percent: '100%' };
const ORDERS = { data: 'Year', descending: 'Total', baseline: 'Lowest series' };

export function Electricity(): ReactElement {
  const [layout, setLayout] = useState<keyof typeof LAYOUTS>('stacked');
  const [order, setOrder] = useState<keyof typeof ORDERS>('data');
  return (
    <Card
      title="What keeps Iowa's lights on?"
      lead="Press a source in the legend to bring it to the axis, where its bars can be compared."
      credit="U.S. Energy Information Administration, public domain."
      controls={
        <>
          <Segmented label="Layout" options={LAYOUTS} value={layout} onChange={setLayout} />
          <Segmented label="Order by" options={ORDERS} value={order} onChange={setOrder} />
        </>
      }
    >
      <AnimatedStackedBars
        aria-label="Iowa's electricity by source"
        height={380}
        data={electricity}
        category="year"
        series="source"
        value="net_generation_gwh"
        yLabel="Net generation (GWh)"
        layout={layout}
        order={order}
      />
    </Card>
  );
}
