export { attributesIn, hasFocus, restoreStyles, type Point } from './page';
