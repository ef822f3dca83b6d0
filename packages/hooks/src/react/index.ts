export { useBeforePaint } from './use-before-paint';
export { useControlled } from './use-controlled';
export { attempt, toError, useFailure } from './use-failure';
export { useLatest } from './use-latest';
export { useReducedMotion } from './use-reduced-motion';
export { sameProps, useStable } from './use-stable';
export { useColorPlaces } from './use-color-places';
export {
  hiddenSet,
  hidesGroups,
  useHiddenGroups,
  type HiddenGroups,
  type HiddenGroupsProps,
} from './use-hidden-groups';
export { useSync } from './use-sync';
