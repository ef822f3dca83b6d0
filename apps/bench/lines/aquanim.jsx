import { AnimatedLineChart } from 'aquanim';
import { motionValue } from 'framer-motion';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { host, offer, size } from './page.js';

/** `'animated'` plays the chart's own zoom. `'pinched'` sends it what a trackpad would, so React renders each step. */
offer((series, how) => {
  const last = series.xs.length - 1;
  const progress = motionValue(0);
  let [context, width] = [undefined, last];
  const props = {
    // A line in motion is painted on a canvas. One that is held at a progress must be told to be.
    animated: { progress, renderer: 'canvas', domain: [0.45 * last, 0.55 * last], from: { domain: null } },
    watched: { children: (painted) => void (context = painted) },
  }[how];
  flushSync(() => createRoot(host).render(<AnimatedLineChart {...series} {...size} lineWidth={1} {...props} />));
  const picture = host.querySelector('[role=application]');
  return {
    zoom([low, high], share) {
      if (how === 'animated') return progress.set(share * 0.999);
      const deltaY = 100 * Math.log((high - low) / width);
      width = high - low;
      const event = new WheelEvent('wheel', { deltaY, ctrlKey: true, clientX: size.width / 2, clientY: 99 });
      flushSync(() => picture.dispatchEvent(event));
    },
    drawn: () => ({ ...context.frame.trace(context.plot)[0], columns: context.plot.width }),
  };
});
