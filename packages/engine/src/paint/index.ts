export { drawMarks, type CanvasKit } from './canvas-marks';
export { backgroundBehind } from './page-theme';
export { paintApart } from './paint-apart';
export { escapeXml, svgMarkup } from './svg-markup';
export { isVisible, type Attributes } from './svg-node';
