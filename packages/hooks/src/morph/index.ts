export {
  useMorph,
  useMorphFrames,
  type MorphAnimation,
  type MorphDataProps,
  type MorphProps,
  type UseMorphOptions,
} from './use-morph';
