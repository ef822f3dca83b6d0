import type { ReactElement } from 'react';
import { BundlingCard } from './bundling-card';
import { CastCard } from './cast-card';
import { ConstraintsCard } from './constraints-card';
import { FisheyeCard } from './fisheye-card';
import { GrowthCard } from './growth-card';
import { LargeCard } from './large-card';
import { RadialCard } from './radial-card';

export function NetworksPage(): ReactElement {
  return (
    <>
      <div className="intro">
        <h1>Networks that hold still.</h1>
        <p>Each layout starts from the last one, and the nodes go there in one move. Nothing jiggles.</p>
      </div>
      <div className="cards">
        <CastCard />
        <GrowthCard />
        <ConstraintsCard />
        <RadialCard />
        <FisheyeCard />
        <BundlingCard />
        <LargeCard />
      </div>
    </>
  );
}
