export * from './histogram/index';
export * from './race/index';
export * from './confusion/index';
export * from './stacked/index';
