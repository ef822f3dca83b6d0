import { lesmis } from '#datasets/lesmis';
import { AnimatedNetwork } from 'aquanim';
import type { BundlingCosts } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Slider } from '../ui/controls';
import { CAST, CREDIT } from './cast';

const METHODS = { path: 'Along paths', density: 'By nearness' };
const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function BundlingCard(): ReactElement {
  const [strength, setStrength] = useState(1);
  const [method, setMethod] = useState<keyof typeof METHODS>('density');
  const [costs, setCosts] = useState<BundlingCosts>();
  const price = costs && `Bundles save ${percent(costs.inkSaved)} of the ink, and edges grow ${percent(costs.detour)} longer.`;
  return (
    <Card
      span={6}
      title="Gather the edges"
      lead="Point at an edge to follow it from end to end. Drag a box to straighten the edges inside it."
      credit={`${price ?? ''} ${CREDIT}`}
      controls={
        <>
          <Segmented label="Bundles" options={METHODS} value={method} onChange={setMethod} />
          <Slider label="Strength" min={0} max={1} step={0.1} value={strength} onChange={setStrength} />
        </>
      }
    >
      <AnimatedNetwork
        edges={lesmis}
        nodes={CAST}
        color="circle"
        legend={false}
        layout="balanced"
        bundling={{ strength, method }}
        brush={0}
        onBundle={setCosts}
        height={500}
        aria-label="Characters, with bundled edges"
      />
    </Card>
  );
}
