export type { Field } from './input/field';
export type { Frame, Guide, Label, Liquid } from './liquid/frame';
export type { Rect } from './liquid/rect';
export type { Stage, Transition } from './transition/transition';
export * from './blocks/index';
export * from './histogram/index';
export * from './race/index';
export * from './confusion/index';
export * from './stacked/index';
