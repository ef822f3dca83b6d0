import { lesmis } from '#datasets/lesmis';
import { AnimatedNetwork } from 'aquanim';
import type { NetworkConstraint } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';
import { CAST, CREDIT, STUDENTS, WAYS } from './cast';

const NAMES = { none: 'None', groups: 'Groups apart', circle: 'A circle', flow: 'Downward' };
const RULES: Record<keyof typeof NAMES, [reading: string, ...NetworkConstraint[]]> = {
  none: ['With no constraint, only the edges decide.'],
  groups: ['No group reaches into another, and no two nodes overlap.', { type: 'clusters' }, { type: 'no-overlap' }],
  circle: ['The ten students stand in a circle.', { type: 'circle', nodes: STUDENTS }, { type: 'no-overlap' }],
  flow: [
    'The shortest ways from Valjean to all the others run downward.',
    { type: 'direction', angle: -Math.PI / 2 },
    { type: 'no-overlap' },
  ],
};

export function ConstraintsCard(): ReactElement {
  const [name, setName] = useState<keyof typeof NAMES>('flow');
  const [reading, ...constraints] = RULES[name];
  return (
    <Card
      span={6}
      title="Tell the layout what you know"
      lead={`${reading} Drag a node, and the rule holds.`}
      credit={CREDIT}
      controls={<Segmented label="Constraint" options={NAMES} value={name} onChange={setName} />}
    >
      <AnimatedNetwork
        edges={name === 'flow' ? WAYS : lesmis}
        nodes={CAST}
        color="circle"
        legend={false}
        constraints={constraints}
        height={500}
        aria-label={reading}
      />
    </Card>
  );
}
