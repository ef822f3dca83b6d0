export { useMorph, type MorphAnimation, type MorphDataProps, type MorphProps, type UseMorphOptions } from './use-morph';
