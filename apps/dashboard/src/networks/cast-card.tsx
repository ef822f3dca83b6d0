import { lesmis } from '#datasets/lesmis';
import { AnimatedNetwork } from 'aquanim';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Toggle } from '../ui/controls';
import { CAST, CREDIT } from './cast';
import { LAYOUTS, READINGS, type LayoutName } from './layouts';

/** One small network under every layout. */
export function CastCard(): ReactElement {
  const [layout, setLayout] = useState<LayoutName>('balanced');
  const [isSized, setSized] = useState(true);
  return (
    <Card
      span={8}
      title="Who meets whom in Les Misérables?"
      lead={`${READINGS[layout]} Click a character, or drag one to pin it.`}
      credit={`${CREDIT} A colour is the lead who knows most of the same people.`}
      controls={
        <>
          <Segmented label="Layout" options={LAYOUTS} value={layout} onChange={setLayout} />
          <Toggle label="Size by edges" value={isSized} onChange={setSized} />
        </>
      }
    >
      <AnimatedNetwork
        edges={lesmis}
        nodes={CAST}
        color="circle"
        size={isSized ? 'degree' : undefined}
        layout={layout}
        height={520}
        aria-label="Characters who appear together"
      />
    </Card>
  );
}
