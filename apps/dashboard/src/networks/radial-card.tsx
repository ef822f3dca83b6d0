import { lesmis } from '#datasets/lesmis';
import { AnimatedNetwork } from 'aquanim';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';
import { CAST, CREDIT } from './cast';

const RINGS = { distance: 'Distance', degree: 'Edges' };

export function RadialCard(): ReactElement {
  const [root, setRoot] = useState('Valjean');
  const [rings, setRings] = useState<keyof typeof RINGS>('distance');
  const reading =
    rings === 'degree'
      ? 'The more people a character meets, the nearer the middle.'
      : `Each ring is one more meeting away from ${root}.`;
  return (
    <Card
      span={6}
      title="See it from one node"
      lead={`${reading} Click a character, and the others swing round.`}
      credit={CREDIT}
      controls={<Segmented label="Rings" options={RINGS} value={rings} onChange={setRings} />}
    >
      <AnimatedNetwork
        edges={lesmis}
        nodes={CAST}
        color="circle"
        legend={false}
        layout="radial"
        {...(rings === 'degree' ? { rings } : { root })}
        selection={null}
        onSelectionChange={(keys) => {
          if (!keys) return;
          setRoot(keys[0]);
          setRings('distance');
        }}
        height={500}
        aria-label={reading}
      />
    </Card>
  );
}
