import { dwt1005 } from '#datasets/dwt-1005';
import { AnimatedNetwork } from 'aquanim';
import { useEffect, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';
import { LAYOUTS, READINGS, type LayoutName } from './layouts';

const NAMES = { shell: 'Structure', grid: 'Power grid', mesh: 'Mesh' };
const GRAPHS = {
  shell: {
    about: 'A structural mesh of 1,005 nodes, by G. Everstine and D. Taylor.',
    load: async () => dwt1005,
  },
  grid: {
    about: 'The 4,941 stations of the western United States, by Duncan Watts and Steven Strogatz.',
    load: () => import('#datasets/us-power-grid').then(({ powerGrid }) => powerGrid),
  },
  mesh: {
    about: 'A mesh of 11,143 nodes, by F. Pellegrini.',
    load: () => import('#datasets/fe-4elt2').then(({ fe4elt2 }) => fe4elt2),
  },
};
type Name = keyof typeof NAMES;

/** Layouts that take a while, during which the page goes on. */
export function LargeCard(): ReactElement {
  const [name, setName] = useState<Name>('mesh');
  const [layout, setLayout] = useState<LayoutName>('stress');
  const [loaded, setLoaded] = useState<{ name: Name; edges: { source: number; target: number }[] }>();
  useEffect(() => {
    let isCurrent = true;
    void GRAPHS[name].load().then((edges) => isCurrent && setLoaded({ name, edges }));
    return () => void (isCurrent = false);
  }, [name]);
  return (
    <Card
      title="Thousands of nodes, and the page never waits"
      lead={`${READINGS[layout]} Zoom in until the names appear.`}
      credit={`${GRAPHS[name].about} SuiteSparse Matrix Collection, CC BY 4.0.`}
      controls={
        <>
          <Segmented label="Network" options={NAMES} value={name} onChange={setName} />
          <Segmented label="Layout" options={LAYOUTS} value={layout} onChange={setLayout} />
        </>
      }
    >
      {/* The three number their nodes alike, but are not versions of one network. */}
      <AnimatedNetwork
        key={loaded?.name}
        edges={loaded?.edges}
        loading={loaded?.name !== name}
        layout={layout}
        height={600}
        aria-label={NAMES[name]}
      />
    </Card>
  );
}
