export { penMark, type Batch, type Pen } from './batch';
export { bulkMark, fetchBulkPainter } from './bulk-mark';
