export type { GraphConstraint } from './constraint';
export { holdConstraints } from './hold';
export { ringsOf, swing, type GraphRings } from './rings';
export { constrainedSteps, type Steering } from './steer';
