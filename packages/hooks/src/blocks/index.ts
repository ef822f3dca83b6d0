export { useReshape, type ReshapeAnimation, type UseReshapeOptions } from './use-reshape';
