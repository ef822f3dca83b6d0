export { attributesIn, hasFocus, restoreStyles, type Point } from './page';
export { fontSizeOf } from './sizing';
