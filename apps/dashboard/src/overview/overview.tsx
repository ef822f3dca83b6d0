import type { ReactElement } from 'react';
import { Classifier } from './classifier';
import { Electricity } from './electricity';
import { Penguins } from './penguins';
import { Race } from './race';
import { World } from './world';

export function Overview(): ReactElement {
  return (
    <>
      <div className="intro">
        <h1>Charts that work together.</h1>
        <p>Move any control, or drag across a histogram, and the charts flow to the new state.</p>
      </div>
      <div className="cards">
        <Penguins />
        <Race />
        <Classifier />
        <World />
        <Electricity />
      </div>
    </>
  );
}
