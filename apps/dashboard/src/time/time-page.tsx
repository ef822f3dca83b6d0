import type { ReactElement } from 'react';
import { BikeDays } from './bike-days';
import { Database } from './database';
import { Stream } from './stream';
import { Temperature } from './temperature';

export function TimePage(): ReactElement {
  return (
    <>
      <div className="intro">
        <h1>Lines that never drop a spike.</h1>
        <p>Every frame is drawn from the real samples, however many there are and however far you zoom.</p>
      </div>
      <div className="cards">
        <Temperature />
        <BikeDays />
        <Stream />
        <Database />
      </div>
    </>
  );
}
