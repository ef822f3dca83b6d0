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
        <h1>Every frame is a true chart.</h1>
        <p>
          Here data is a liquid: it changes its shape and its place, and keeps its area. Move any control to see it.
        </p>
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
