export { useMorph, useMorphFrames, type MorphAnimation, type MorphProps, type UseMorphOptions } from './use-morph';
export type { MorphDataProps } from './use-table';
