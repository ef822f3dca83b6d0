import { AnimatedShares } from 'aquanim';
import { stepper } from '../contenders/react-steps.jsx';
import { SIZE } from '../scenes.js';

export const draw = (element, stateAt, { duration, renderer }) =>
  stepper(element, (step) => (
    <AnimatedShares
      {...stateAt(step)}
      name="name"
      value="value"
      legend={false}
      duration={duration}
      renderer={renderer}
      {...SIZE}
    />
  ));

export const pathsOf = (name) =>
  [...document.querySelectorAll('[data-liquid]')].filter((path) => path.dataset.liquid === name);
