// Bundlers warn of a file that is imported both at once and later, so the parts are fetched through this one.
export { PARTS } from './parts';
