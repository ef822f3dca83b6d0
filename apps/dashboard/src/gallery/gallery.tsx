import { useReducedMotion } from 'framer-motion';
import { useState, type ReactElement } from 'react';
import { ExampleCard } from './example-card';
import { EXAMPLES } from './examples';
import './gallery.css';

export function Gallery(): ReactElement {
  const isCalm = useReducedMotion();
  const [isPlaying, setPlaying] = useState(!isCalm);
  return (
    <>
      <div className="intro gallery-intro">
        <div>
          <h1>Every frame is a true chart.</h1>
          <p>
            Animated charts for React, in which data is a liquid: it changes its shape and its place, and keeps its
            area. Choose a view and copy its code, or <a href="#/your-data">try a file of your own</a>.
          </p>
        </div>
        <button type="button" className="button" onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause all' : 'Play all'}
        </button>
      </div>
      <div className="gallery">
        {EXAMPLES.map((example, i) => (
          <ExampleCard key={example.page} example={example} isPlaying={isPlaying} phase={(0.8 + i * 0.7) % 1} />
        ))}
      </div>
    </>
  );
}
