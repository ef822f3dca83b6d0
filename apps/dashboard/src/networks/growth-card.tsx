import { lesmis } from '#datasets/lesmis';
import { AnimatedNetwork } from 'aquanim';
import { useMemo, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Slider } from '../ui/controls';
import { CAST, CREDIT } from './cast';

/** A network whose nodes and edges change. */
export function GrowthCard(): ReactElement {
  const [count, setCount] = useState(22);
  const [nodes, edges] = useMemo(() => {
    const nodes = CAST.slice(0, count);
    const names = new Set(nodes.map(({ name }) => name));
    return [nodes, lesmis.filter(({ source, target }) => names.has(source) && names.has(target))];
  }, [count]);
  return (
    <Card
      span={4}
      title="Add to the cast"
      lead="The best connected come first. Each newcomer joins the picture that is there, which never flips or spins."
      credit={CREDIT}
      controls={<Slider label="Characters" min={2} max={CAST.length} value={count} onChange={setCount} />}
    >
      <AnimatedNetwork
        edges={edges}
        nodes={nodes}
        color="circle"
        legend={false}
        duration={700}
        height={500}
        aria-label={`The ${count} best connected characters`}
      />
    </Card>
  );
}
