export { bundle, bundleEdges, type BundledEdges, type Bundling, type BundlingRegion } from './bundle';
export { costsOf, type BundlingCosts } from './costs';
export { POINTS, type Lines } from './lines';
