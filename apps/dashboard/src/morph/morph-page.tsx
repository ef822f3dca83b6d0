import type { ReactElement } from 'react';
import { Million } from './million';
import { Wines } from './wines';
import './morph.css';

export function MorphPage(): ReactElement {
  return (
    <>
      <div className="intro">
        <h1>One table, four pictures.</h1>
        <p>Each row travels from one representation to the next, so a chart you know explains one you don’t.</p>
      </div>
      <div className="cards">
        <Wines />
        <Million />
      </div>
    </>
  );
}
