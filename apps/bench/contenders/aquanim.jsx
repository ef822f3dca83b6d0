import { AnimatedBarRace, AnimatedHistogram, ConfusionMosaic } from 'aquanim';
import { createRoot } from 'react-dom/client';
import { SIZE, STEP_MS } from '../scenes.js';
import { stepper } from './react-steps.jsx';

const Race = ({ scene: { rows, top, years }, ...props }) => (
  <AnimatedBarRace
    data={rows}
    time="year"
    name="name"
    value="value"
    top={top}
    duration={(years.length - 1) * STEP_MS}
    {...props}
  />
);

export function race(element, scene, options) {
  createRoot(element).render(<Race scene={scene} {...scene.size} {...options} />);
}

export function histogram(element, { states, color, duration, isArea }, options) {
  // The peers have a fixed axis. Ours zooms, which changes what a pixel is worth, so its scale is undone by CSS.
  let first;
  const holdScale = ({ x, y }) => {
    const worth = (x(1) - x(0)) * (y(0) - y(1));
    first ??= worth;
    element.style.cssText += `;transform-origin:top;transform:scaleY(${(0.9 * first) / worth})`;
  };
  return stepper(element, (step) => {
    const { edges, counts } = states[step % 2];
    const props = { edges, counts, duration, colors: [color], children: isArea && holdScale };
    return <AnimatedHistogram axis="density" {...props} {...SIZE} {...options} />;
  });
}

const Mosaic = ({ step, ...props }) => (
  <ConfusionMosaic view={step % 2 ? 'mosaic' : 'fluctuation'} duration={STEP_MS} {...props} />
);

export const mosaic = (element, matrix) => stepper(element, (step) => <Mosaic matrix={matrix} step={step} {...SIZE} />);

/** Twelve histograms, four races and four mosaics, all in sight. */
export function twenty(element, { race, histogram, matrix }) {
  const size = { width: 188, height: 150 };
  const chart = (step, i) => {
    if (i % 5 === 1) return <Race key={i} scene={race} top={5} controls={false} loop {...size} />;
    if (i % 5 === 3) return <Mosaic key={i} matrix={matrix} step={step} {...size} />;
    const { edges, counts } = histogram.states[(step + i) % 2];
    return <AnimatedHistogram key={i} edges={edges} counts={counts} duration={STEP_MS} {...size} />;
  };
  return stepper(element, (step) => (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 4 }}>
      {Array.from({ length: 20 }, (_, i) => chart(step, i))}
    </div>
  ));
}
