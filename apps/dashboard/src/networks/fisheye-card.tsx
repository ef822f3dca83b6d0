import { dwt1005 } from '#datasets/dwt-1005';
import { AnimatedNetwork } from 'aquanim';
import type { FisheyeFocus } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Slider } from '../ui/controls';

const around = (keys: number[]): number[] =>
  dwt1005.flatMap(({ source, target }) => (keys.includes(source) || keys.includes(target) ? [source, target] : []));

const NAMES = { pointer: 'Pointer', points: 'Two nodes', path: 'A path', cluster: 'A cluster' };
const FOCI: Record<keyof typeof NAMES, FisheyeFocus | undefined> = {
  pointer: undefined,
  points: [200, 800],
  path: { path: [200, 500] },
  cluster: { cluster: [...new Set(around(around([500])))] },
};

export function FisheyeCard(): ReactElement {
  const [name, setName] = useState<keyof typeof NAMES>('pointer');
  const [magnification, setMagnification] = useState(3);
  return (
    <Card
      span={6}
      title="Look closer, and keep the whole"
      lead="Point at the mesh. The lens lengthens edges and keeps their directions, so shapes stay shapes."
      credit="A structural mesh, by G. Everstine and D. Taylor. SuiteSparse Matrix Collection, CC BY 4.0."
      controls={
        <>
          <Segmented label="Focus" options={NAMES} value={name} onChange={setName} />
          <Slider label="Magnification" min={1} max={6} value={magnification} onChange={setMagnification} />
        </>
      }
    >
      <AnimatedNetwork
        edges={dwt1005}
        fisheye={{ focus: FOCI[name], magnification }}
        height={500}
        aria-label="A mesh under a fisheye"
      />
    </Card>
  );
}
