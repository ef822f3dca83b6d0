export { bleedOf, cornersOf, markBox, padded, type Leaf } from './bounds';
export {
  BASELINE_SHIFT,
  DASH,
  HALO_WIDTH,
  type GroupMark,
  type ImageMark,
  type LineMark,
  type Mark,
  type Points,
  type RectMark,
  type ShapeMark,
  type TextMark,
} from './mark';
export { moveMarks } from './move';
