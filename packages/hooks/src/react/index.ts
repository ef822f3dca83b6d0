export { useBeforePaint } from './use-before-paint';
export { useControlled } from './use-controlled';
export { attempt, toError, useFailure } from './use-failure';
export { useLatest } from './use-latest';
export { useReducedMotion } from './use-reduced-motion';
export { sameProps, useStable } from './use-stable';
