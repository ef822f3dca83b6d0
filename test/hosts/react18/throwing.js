import { AnimatedHistogram } from 'aquanim';
import { animate } from 'framer-motion';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const mark = (name) => () => document.body.setAttribute(name, '');

function play(onEnd) {
  const props = { data: [1, 2, 2, 5], bins: 2, from: { bins: 3 }, duration: 200, width: 200, height: 100, onEnd };
  const container = document.createElement('div');
  document.body.prepend(container);
  createRoot(container).render(createElement(AnimatedHistogram, props));
  container.scrollIntoView();
}

/** Plays a chart whose `onEnd` throws, and after it another chart and an animation of the app's own. */
export function throwOnEnd() {
  play(() => {
    setTimeout(() => {
      play(mark('data-chart-ended'));
      animate(0, 1, { duration: 0.2, onComplete: mark('data-app-ended') });
    });
    throw new Error('Thrown by onEnd');
  });
}
