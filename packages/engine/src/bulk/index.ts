export { penMark, type Batch, type Pen } from './batch';
export { bulkMark } from './bulk-mark';
